<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>Dismiss</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>로트</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>여유 구간</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>점검 결과</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Plant data</source>
        <translation>기준 정보</translation>
    </message>
    <message>
        <source>Shop floor</source>
        <translation>현장</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>새 창(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a schedule or a saved plan</source>
        <translation>일정이나 저장한 계획 열기</translation>
    </message>
    <message>
        <source>&amp;Import, choosing the columns…</source>
        <translation>열을 지정하여 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Open pasted c&amp;ells</source>
        <translation>복사한 셀 열기(&amp;E)</translation>
    </message>
    <message>
        <source>Open the &amp;last plan</source>
        <translation>지난 계획 열기(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>저장(&amp;S)</translation>
    </message>
    <message>
        <source>Save the plan as an Excel workbook</source>
        <translation>계획을 Excel 통합 문서로 저장</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation>양식 저장(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Print the work list…</source>
        <translation>작업 지시서 인쇄(&amp;P)…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>인쇄</translation>
    </message>
    <message>
        <source>Save the work list as P&amp;DF…</source>
        <translation>작업 지시서를 PDF로 저장(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>창 닫기(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>실행 취소(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>다시 실행(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add a lot…</source>
        <translation>로트 추가(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Change the lot…</source>
        <translation>로트 변경(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>삭제(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>고정(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Keep free…</source>
        <translation>비워 두기(&amp;K)…</translation>
    </message>
    <message>
        <source>R&amp;elease what is kept free</source>
        <translation>비워 두기 해제(&amp;E)</translation>
    </message>
    <message>
        <source>Record what really &amp;happened…</source>
        <translation>실적 입력(&amp;H)…</translation>
    </message>
    <message>
        <source>Select a&amp;ll lots</source>
        <translation>모든 로트 선택(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>찾기(&amp;F)</translation>
    </message>
    <message>
        <source>Find &amp;next</source>
        <translation>다음 찾기(&amp;N)</translation>
    </message>
    <message>
        <source>Find pre&amp;vious</source>
        <translation>이전 찾기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Re-plan</source>
        <translation>재계획(&amp;R)</translation>
    </message>
    <message>
        <source>Plan again round your pins</source>
        <translation>고정한 로트는 그대로 두고 다시 계획</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>중지(&amp;S)</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>중지하고 지금까지 가장 좋은 계획 유지</translation>
    </message>
    <message>
        <source>&amp;Ask for good units by a time…</source>
        <translation>긴급 소요 조회(&amp;A)…</translation>
    </message>
    <message>
        <source>Re&amp;play a past schedule…</source>
        <translation>과거 일정 재현(&amp;P)…</translation>
    </message>
    <message>
        <source>The paper&apos;s s&amp;tudy…</source>
        <translation>논문 실험(&amp;T)…</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>축소(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>확대(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation>하루(&amp;D)</translation>
    </message>
    <message>
        <source>Show one day</source>
        <translation>하루 보기</translation>
    </message>
    <message>
        <source>&amp;Week</source>
        <translation>일주일(&amp;W)</translation>
    </message>
    <message>
        <source>Show one week</source>
        <translation>일주일 보기</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>전체(&amp;A)</translation>
    </message>
    <message>
        <source>Show the whole plan</source>
        <translation>계획 전체 보기</translation>
    </message>
    <message>
        <source>&amp;Next part of the window</source>
        <translation>다음 영역으로 이동(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>사용 설명서(&amp;M)</translation>
    </message>
    <message>
        <source>Mouse and &amp;keys</source>
        <translation>마우스와 단축키(&amp;K)</translation>
    </message>
    <message>
        <source>Show the &amp;log</source>
        <translation>로그 보기(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>프로그램 정보(&amp;A)</translation>
    </message>
    <message>
        <source>The bar is as long as M: I in blue, then H in amber and W in grey.</source>
        <translation>막대 전체가 M입니다. 파란색은 I, 주황색은 H, 회색은 W입니다.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Run this candidate here instead, and pin it</source>
        <translation>이 자리에 이 후보를 대신 넣고 고정합니다</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>{sizes} of {ready:,} ready</source>
        <translation>투입 가능 {ready:,}개 중 {sizes}</translation>
    </message>
    <message>
        <source>Use {product}</source>
        <translation>{product} 적용</translation>
    </message>
    <message>
        <source>What is a window worth?
Click a window or a rework lot on the Gantt to see what it is worth, what else could run there, and why the other products cannot.

Drag a lot to move it. Double-click a window to add a lot, or a lot to change it.</source>
        <translation>여유 구간의 가치
간트 차트에서 여유 구간이나 재작업 로트를 클릭하면 그 가치와 다른 후보, 나머지 제품을 넣을 수 없는 이유가 표시됩니다.

로트는 끌어서 옮깁니다. 여유 구간을 두 번 클릭하면 로트를 추가하고, 로트를 두 번 클릭하면 변경합니다.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>절감액</translation>
    </message>
    <message>
        <source>Lot cost</source>
        <translation>재작업 비용</translation>
    </message>
    <message>
        <source>Holding avoided</source>
        <translation>재고 비용 절감</translation>
    </message>
    <message>
        <source>Planned lots that did not run: too few rejects came, or they no longer kept the rules.</source>
        <translation>불량이 모자라거나 규칙에 맞지 않게 되어 작업하지 못한 로트입니다.</translation>
    </message>
    <message>
        <source>Gain shown</source>
        <translation>표시할 이익 증가분</translation>
    </message>
    <message>
        <source>in all</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>over the paper&apos;s rule</source>
        <translation>논문 규칙 대비</translation>
    </message>
    <message>
        <source>Product shown</source>
        <translation>표시할 제품</translation>
    </message>
    <message>
        <source>all products</source>
        <translation>모든 제품</translation>
    </message>
    <message>
        <source>Gain so far</source>
        <translation>누적 이익 증가분</translation>
    </message>
    <message>
        <source>Rejects waiting</source>
        <translation>대기 중인 불량</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>이익 증가분</translation>
    </message>
    <message>
        <source>Lead</source>
        <translation>논문 규칙 대비</translation>
    </message>
    <message>
        <source>Its gain over that of the paper&apos;s rule.</source>
        <translation>논문 규칙보다 이익 증가분이 얼마나 큰지 나타냅니다.</translation>
    </message>
    <message>
        <source>Lots run</source>
        <translation>작업 로트</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>수량 축소</translation>
    </message>
    <message>
        <source>Lots that ran with less than planned.</source>
        <translation>계획보다 적은 수량으로 작업한 로트입니다.</translation>
    </message>
    <message>
        <source>Called off</source>
        <translation>취소 로트</translation>
    </message>
    <message>
        <source>{policy} would have gained {gain}.</source>
        <translation>{policy} 정책이었다면 이익 증가분은 {gain}입니다.</translation>
    </message>
    <message>
        <source>{policy} would have gained {gain}: that is {lead} more than the paper&apos;s rule.</source>
        <translation>{policy} 정책이었다면 이익 증가분은 {gain}입니다. 논문 규칙보다 {lead}만큼 많습니다.</translation>
    </message>
    <message>
        <source>Part of the window</source>
        <translation>여유 구간의 일부</translation>
    </message>
    <message>
        <source>No product can start here.</source>
        <translation>여기서 시작할 수 있는 제품이 없습니다.</translation>
    </message>
    <message>
        <source>Not possible here</source>
        <translation>넣을 수 없는 제품</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>후보</translation>
    </message>
    <message>
        <source>Cost panel</source>
        <translation>비용 패널</translation>
    </message>
    <message>
        <source>{oven} · {length} of slack</source>
        <translation>{oven} · 여유시간 {length}</translation>
    </message>
    <message>
        <source>{before} → slack → {after}</source>
        <translation>{before} → 여유시간 → {after}</translation>
    </message>
    <message>
        <source>Nobody has said that the oven is free here, so no policy uses it.</source>
        <translation>이 시간에 설비가 비어 있는지 확인되지 않아 어떤 정책도 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>{products}: not run in group {group}</source>
        <translation>{products}: {group} 설비군에서 작업하지 않음</translation>
    </message>
    <message>
        <source>The whole window</source>
        <translation>구간 전체</translation>
    </message>
    <message>
        <source>From {time}</source>
        <translation>{time}부터</translation>
    </message>
    <message>
        <source>{product} has the highest index.</source>
        <translation>{product} 제품의 지수가 가장 큽니다.</translation>
    </message>
    <message>
        <source>Using it here would cost the plan {amount}{losses}.</source>
        <translation>여기에 적용하면 계획의 이익이 {amount}만큼 줄어듭니다{losses}.</translation>
    </message>
    <message>
        <source>Using it here would add {amount} to the plan{losses}.</source>
        <translation>여기에 적용하면 계획의 이익이 {amount}만큼 늘어납니다{losses}.</translation>
    </message>
    <message>
        <source>it is scarce, and a later window will take it</source>
        <translation>재고가 적어 나중의 여유 구간에서 작업할 수 있습니다</translation>
    </message>
    <message>
        <source>there is more than the ovens can rework</source>
        <translation>재고가 설비의 재작업 능력보다 많습니다</translation>
    </message>
    <message>
        <source>Over the days ahead a unit left in stock should still earn {worth} of its {now}: {outlook}. Lots may also wait for forecast rejects to be counted.</source>
        <translation>재고로 남겨도 앞으로 개당 {now} 중 {worth}만큼은 회수할 것으로 봅니다. {outlook}. 예상 불량이 실측될 때까지 로트가 기다릴 수도 있습니다.</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>유휴</translation>
    </message>
    <message>
        <source>Something went wrong</source>
        <translation>문제가 발생했습니다</translation>
    </message>
    <message>
        <source>The last step could not be finished. Your work up to it is still here, and is autosaved. If this happens again, send the log to whoever supports the program:
{path}</source>
        <translation>마지막 작업을 끝내지 못했습니다. 그 전까지의 작업은 그대로 있으며 자동 저장되었습니다. 같은 문제가 반복되면 프로그램 담당자에게 로그를 보내세요.
{path}</translation>
    </message>
    <message>
        <source>{units:,} {product}</source>
        <translation>{product} {units:,}개</translation>
    </message>
    <message>
        <source>{units:,} {product} on {oven}</source>
        <translation>{oven} · {product} {units:,}개</translation>
    </message>
    <message>
        <source>started before the plan</source>
        <translation>이미 시작됨</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>Made of {sources}.</source>
        <translation>원천: {sources}</translation>
    </message>
    <message>
        <source>It fills a need, for an extra saving of {amount}.</source>
        <translation>긴급 소요를 채워 {amount}만큼 추가로 절감합니다.</translation>
    </message>
    <message>
        <source>{units:,} of its units are forecast rejects.</source>
        <translation>수량 중 {units:,}개는 예상 불량입니다.</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <translation>메모: {note}</translation>
    </message>
    <message>
        <source>Rework lot {lot}</source>
        <translation>재작업 로트 {lot}</translation>
    </message>
    <message>
        <source>Gain {amount}</source>
        <translation>이익 증가분 {amount}</translation>
    </message>
    <message>
        <source>{lots}, gain {amount}</source>
        <translation>{lots}, 이익 증가분 {amount}</translation>
    </message>
    <message>
        <source>The schedule does not say that the oven is free here.</source>
        <translation>일정만으로는 이 시간에 설비가 비어 있는지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Nothing is planned. Click to see why, or double-click to add a lot.</source>
        <translation>계획된 로트가 없습니다. 클릭하면 이유를 보고, 두 번 클릭하면 로트를 추가합니다.</translation>
    </message>
    <message>
        <source>Too short for any rework.</source>
        <translation>재작업하기에는 너무 짧습니다.</translation>
    </message>
    <message>
        <source>Window on {oven}</source>
        <translation>{oven} 여유 구간</translation>
    </message>
    <message>
        <source>downtime</source>
        <translation>비가동</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>no later order</source>
        <translation>다음 주문 없음</translation>
    </message>
    <message>
        <source>{rejects}, forecast</source>
        <translation>{rejects}(예상)</translation>
    </message>
    <message>
        <source>{rejects}, counted</source>
        <translation>{rejects}(실측)</translation>
    </message>
    <message>
        <source>{units:,} go into {lot}</source>
        <translation>{units:,}개 → {lot}</translation>
    </message>
    <message>
        <source>{units:,} stay in stock</source>
        <translation>{units:,}개는 재고로 남음</translation>
    </message>
    <message>
        <source>Due {time}</source>
        <translation>납기 {time}</translation>
    </message>
    <message>
        <source>Kept free of {product}, {span}</source>
        <translation>비워 둠({product}), {span}</translation>
    </message>
    <message>
        <source>all rework</source>
        <translation>모든 재작업</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>시작 전</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>시작됨</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>What really ran: {lot}</source>
        <translation>실적 입력: {lot}</translation>
    </message>
    <message>
        <source>not counted yet</source>
        <translation>아직 실측 전</translation>
    </message>
    <message>
        <source>&amp;Status</source>
        <translation>상태(&amp;S)</translation>
    </message>
    <message>
        <source>Real s&amp;tart</source>
        <translation>실제 시작(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Units in</source>
        <translation>투입 수량(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Good units</source>
        <translation>양품 수량(&amp;G)</translation>
    </message>
    <message>
        <source>A fact is always accepted. If it broke a rule, Findings says so.</source>
        <translation>실적은 항상 그대로 반영합니다. 규칙에 어긋나면 점검 결과에 표시됩니다.</translation>
    </message>
    <message>
        <source>{product} on {oven}</source>
        <translation>{oven} · {product}</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>입력</translation>
    </message>
    <message>
        <source>Rejects of {order}</source>
        <translation>{order} 불량 수량</translation>
    </message>
    <message>
        <source>the order</source>
        <translation>주문</translation>
    </message>
    <message>
        <source>forecast: {units:,}</source>
        <translation>예상: {units:,}</translation>
    </message>
    <message>
        <source>Counted &amp;rejects</source>
        <translation>실측 불량 수량(&amp;R)</translation>
    </message>
    <message>
        <source>Bin0 + Bin2. The count takes the forecast&apos;s place.</source>
        <translation>Bin0 + Bin2 수량입니다. 실측값이 예상값을 대신합니다.</translation>
    </message>
    <message>
        <source>On the Gantt, with the mouse</source>
        <translation>간트 차트에서 마우스로</translation>
    </message>
    <message>
        <source>Click: select a lot, a window or an order</source>
        <translation>클릭: 로트, 여유 구간, 주문 선택</translation>
    </message>
    <message>
        <source>Ctrl+click, Ctrl+drag: select several lots</source>
        <translation>Ctrl+클릭, Ctrl+끌기: 여러 로트 선택</translation>
    </message>
    <message>
        <source>Drag a lot: move it. Hold Alt for no snapping. Esc cancels</source>
        <translation>로트 끌기: 이동. Alt를 누르면 자동 맞춤 해제, Esc는 취소</translation>
    </message>
    <message>
        <source>Drag anywhere else: scroll</source>
        <translation>그 밖의 곳 끌기: 스크롤</translation>
    </message>
    <message>
        <source>Double-click: change a lot, add one to a window, or enter an order&apos;s counted rejects</source>
        <translation>두 번 클릭: 로트 변경, 여유 구간에 로트 추가, 주문의 실측 불량 입력</translation>
    </message>
    <message>
        <source>Wheel: scroll the ovens. With Shift: scroll in time. With Ctrl: zoom at the cursor</source>
        <translation>휠: 설비 스크롤. Shift+휠: 시간 스크롤. Ctrl+휠: 커서 위치에서 확대/축소</translation>
    </message>
    <message>
        <source>On the Gantt, with the keys</source>
        <translation>간트 차트에서 키보드로</translation>
    </message>
    <message>
        <source>Arrows: go to the next window or lot. With Shift: add lots to the selection</source>
        <translation>화살표: 다음 여유 구간이나 로트로 이동. Shift+화살표: 선택에 로트 추가</translation>
    </message>
    <message>
        <source>Ctrl+Left, Ctrl+Right: move the lots 15 minutes. With Shift: 1 minute</source>
        <translation>Ctrl+←, Ctrl+→: 로트를 15분씩 이동. Shift를 함께 누르면 1분씩</translation>
    </message>
    <message>
        <source>Ctrl+Up, Ctrl+Down: move them to the next oven that has a place</source>
        <translation>Ctrl+↑, Ctrl+↓: 자리가 있는 다음 설비로 로트 이동</translation>
    </message>
    <message>
        <source>Page Up, Page Down: scroll the ovens. With Shift: scroll in time</source>
        <translation>Page Up, Page Down: 설비 스크롤. Shift를 함께 누르면 시간 스크롤</translation>
    </message>
    <message>
        <source>Enter: change the lot. Insert: add one. Delete: delete. Space: pin or unpin</source>
        <translation>Enter: 로트 변경. Insert: 추가. Delete: 삭제. Space: 고정 또는 해제</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>어디서나</translation>
    </message>
    <message>
        <source>F5: re-plan. Esc: stop</source>
        <translation>F5: 재계획. Esc: 중지</translation>
    </message>
    <message>
        <source>F6: go to the next part of the window. Alt+1 to Alt+7: go to a tab</source>
        <translation>F6: 창의 다음 영역으로 이동. Alt+1~Alt+7: 탭으로 이동</translation>
    </message>
    <message>
        <source>F2: edit a cell. Ctrl+C, Ctrl+V: copy to Excel, paste from it</source>
        <translation>F2: 셀 편집. Ctrl+C, Ctrl+V: Excel로 복사, Excel에서 붙여넣기</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>마우스와 단축키</translation>
    </message>
    <message>
        <source>The menus show the other shortcuts.</source>
        <translation>그 밖의 단축키는 메뉴에 표시됩니다.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>로그</translation>
    </message>
    <message>
        <source>Nothing has gone wrong.</source>
        <translation>기록된 문제가 없습니다.</translation>
    </message>
    <message>
        <source>The paper&apos;s rule is from Do-Hoon Lee, Hyo-Heon Ko and Sung-Shick Kim (2005), &quot;A Study of Strategy for Planning of Rework in Semiconductor Monitoring Burn-in Test Process&quot;.

Your plant data, last plan, autosaves and settings are in {folder}.

The program never uses the network.</source>
        <translation>논문 규칙의 출처: Do-Hoon Lee, Hyo-Heon Ko, Sung-Shick Kim (2005), &quot;A Study of Strategy for Planning of Rework in Semiconductor Monitoring Burn-in Test Process&quot;.

기준 정보, 지난 계획, 자동 저장, 설정은 {folder} 폴더에 있습니다.

이 프로그램은 네트워크를 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>Puts profitable rework into the slack of a burn-in schedule.</source>
        <translation>번인 일정의 여유시간에 이익이 되는 재작업을 배치합니다.</translation>
    </message>
    <message>
        <source>Keep {oven} free</source>
        <translation>{oven} 비워 두기</translation>
    </message>
    <message>
        <source>All rework</source>
        <translation>모든 재작업</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>시작(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>종료(&amp;U)</translation>
    </message>
    <message>
        <source>Free &amp;of</source>
        <translation>대상(&amp;O)</translation>
    </message>
    <message>
        <source>Unpinned lots in this stretch are taken out, and Re-plan puts none there.</source>
        <translation>이 구간의 고정하지 않은 로트는 빠지고, 재계획해도 넣지 않습니다.</translation>
    </message>
    <message>
        <source>Keep free</source>
        <translation>비워 두기</translation>
    </message>
    <message>
        <source>Change {lots}</source>
        <translation>{lots} 변경</translation>
    </message>
    <message>
        <source>Add a rework lot</source>
        <translation>재작업 로트 추가</translation>
    </message>
    <message>
        <source>Change and pin</source>
        <translation>변경 후 고정</translation>
    </message>
    <message>
        <source>Add and pin</source>
        <translation>추가 후 고정</translation>
    </message>
    <message>
        <source>&amp;Oven</source>
        <translation>설비(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Product</source>
        <translation>제품(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>수량(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>시작(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>메모(&amp;N)</translation>
    </message>
    <message>
        <source>Ends {time}.</source>
        <translation>{time} 종료.</translation>
    </message>
    <message>
        <source>A lot holds {least:,} to {most:,}.</source>
        <translation>로트 수량은 {least:,}~{most:,}개입니다.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>사용 설명서</translation>
    </message>
    <message>
        <source>Measured figures</source>
        <translation>실측값</translation>
    </message>
    <message>
        <source>rework yield</source>
        <translation>수율</translation>
    </message>
    <message>
        <source>rework rate</source>
        <translation>발생률</translation>
    </message>
    <message>
        <source>{product}: {figure} {stated:.2%} → {found:.2%}, from {units:,} units</source>
        <translation>{product}: {figure} {stated:.2%} → {found:.2%} ({units:,}개 기준)</translation>
    </message>
    <message>
        <source>Tick the figures to use from now on. One lot says little.</source>
        <translation>앞으로 사용할 값을 선택하세요. 로트 하나만으로는 판단하기 어렵습니다.</translation>
    </message>
    <message>
        <source>Use them</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>복사</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Ask for good units</source>
        <translation>긴급 소요 조회</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>채택</translation>
    </message>
    <message>
        <source>&amp;By</source>
        <translation>기한(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Extra saving each</source>
        <translation>개당 추가 절감액(&amp;E)</translation>
    </message>
    <message>
        <source>Looking for room…</source>
        <translation>자리 찾는 중…</translation>
    </message>
    <message>
        <source>How many good units are needed?</source>
        <translation>양품이 몇 개 필요한가요?</translation>
    </message>
    <message>
        <source>Looking for room</source>
        <translation>자리 찾는 중</translation>
    </message>
    <message>
        <source>Change in gain: {bare} without the extra saving, and {in_all} with it.</source>
        <translation>이익 증가분 변화: 추가 절감액 제외 {bare}, 포함 {in_all}.</translation>
    </message>
    <message>
        <source>It comes from these lots, which are then pinned:</source>
        <translation>다음 로트로 채우며, 채택하면 고정됩니다.</translation>
    </message>
    <message>
        <source>{lot}: {units:,} on {oven}, {span}</source>
        <translation>{lot}: {units:,}개, {oven}, {span}</translation>
    </message>
    <message>
        <source>It displaces:</source>
        <translation>밀려나는 로트:</translation>
    </message>
    <message>
        <source>It displaces nothing.</source>
        <translation>밀려나는 로트가 없습니다.</translation>
    </message>
    <message>
        <source>{units:,} good {product} by {time}</source>
        <translation>{time}까지 {product} 양품 {units:,}개</translation>
    </message>
    <message>
        <source>{units:,} good {product} in time</source>
        <translation>기한 내 {product} 양품 {units:,}개</translation>
    </message>
    <message>
        <source>Yes: {found}.</source>
        <translation>가능합니다: {found}.</translation>
    </message>
    <message>
        <source>Only {found}, because {reason}.</source>
        <translation>{found}만 가능합니다. 사유: {reason}.</translation>
    </message>
    <message>
        <source>These lots were due to start by then. Untick any that did not.</source>
        <translation>그때까지 시작할 예정이던 로트입니다. 시작하지 않은 로트는 선택을 해제하세요.</translation>
    </message>
    <message>
        <source>clashes with {other}</source>
        <translation>겹침: {other}</translation>
    </message>
    <message>
        <source>Open {file}</source>
        <translation>{file} 열기</translation>
    </message>
    <message>
        <source>&amp;Continue the plan of {time} ({pins})</source>
        <translation>지난 계획 이어가기(&amp;C): {time} 시작, {pins}</translation>
    </message>
    <message>
        <source>Stock counted at</source>
        <translation>재고 실측 시각</translation>
    </message>
    <message>
        <source>Plan starts at</source>
        <translation>계획 시작 시각</translation>
    </message>
    <message>
        <source>Start the plan &amp;now, {time}, so that nothing is planned in the past</source>
        <translation>지난 시간에 계획하지 않도록 현재 시각부터 시작(&amp;N): {time}</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>When was the stock counted?</source>
        <translation>재고를 언제 실측했나요?</translation>
    </message>
    <message>
        <source>When does the plan start?</source>
        <translation>계획을 언제부터 시작할까요?</translation>
    </message>
    <message>
        <source>The rejects of orders that had ended by then are taken to be in the count.</source>
        <translation>그때까지 끝난 주문의 불량은 실측 재고에 포함된 것으로 봅니다.</translation>
    </message>
    <message>
        <source>That count is not newer than the last plan, whose stock is carried forward instead.</source>
        <translation>이 실측은 지난 계획보다 새롭지 않으므로 지난 계획의 재고를 이월합니다.</translation>
    </message>
    <message>
        <source>The file has no Stock, so the last plan&apos;s is carried forward and marked as an estimate.</source>
        <translation>파일에 재고가 없어 지난 계획의 재고를 이월하고 추정으로 표시합니다.</translation>
    </message>
    <message>
        <source>The file has no Stock, so the plan starts with none. You can enter it under Plant data.</source>
        <translation>파일에 재고가 없어 재고 없이 시작합니다. 기준 정보에서 입력할 수 있습니다.</translation>
    </message>
    <message>
        <source>The file lacks the oven or the product of {lots}, which will be dropped.</source>
        <translation>{lots} 로트는 설비나 제품이 파일에 없어 제외됩니다.</translation>
    </message>
    <message>
        <source>The plan ends on {time}. Choose a time in the year before that.</source>
        <translation>계획은 {time}에 끝납니다. 그 전 1년 이내의 시각을 고르세요.</translation>
    </message>
    <message>
        <source>Re-plan</source>
        <translation>재계획</translation>
    </message>
    <message>
        <source>Move the plan&apos;s start to &amp;now, {time}</source>
        <translation>계획 시작을 현재 시각으로 옮기기(&amp;N): {time}</translation>
    </message>
    <message>
        <source>It began on {time}, so lots may be planned in the past.</source>
        <translation>계획이 {time}에 시작했으므로 지난 시간에 로트가 계획될 수 있습니다.</translation>
    </message>
    <message>
        <source>Un&amp;pin</source>
        <translation>고정 해제(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Undo {step}</source>
        <translation>실행 취소(&amp;U): {step}</translation>
    </message>
    <message>
        <source>&amp;Redo {step}</source>
        <translation>다시 실행(&amp;R): {step}</translation>
    </message>
    <message>
        <source>Find a lot, oven or product</source>
        <translation>로트, 설비, 제품 찾기</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>찾기</translation>
    </message>
    <message>
        <source>{number:,} of {total:,}: {name}</source>
        <translation>{total:,}개 중 {number:,}번째: {name}</translation>
    </message>
    <message>
        <source>Nothing here is named like &quot;{text}&quot;.</source>
        <translation>이름에 &quot;{text}&quot; 글자가 들어간 항목이 없습니다.</translation>
    </message>
    <message>
        <source>rework lot {lot}, {product}</source>
        <translation>재작업 로트 {lot}, {product}</translation>
    </message>
    <message>
        <source>oven {oven}</source>
        <translation>설비 {oven}</translation>
    </message>
    <message>
        <source>At the plan&apos;s start.</source>
        <translation>계획 시작 시점 기준입니다.</translation>
    </message>
    <message>
        <source>Max wait</source>
        <translation>최대 대기</translation>
    </message>
    <message>
        <source>{days:g} d</source>
        <translation>{days:g}일</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>초과 수량</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>제품</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a time</comment>
        <translation>초과 시점</translation>
    </message>
    <message>
        <source>When the first pass Max wait.</source>
        <translation>처음으로 최대 대기를 넘기는 시각입니다.</translation>
    </message>
    <message>
        <source>Run it</source>
        <translation>계획에 반영</translation>
    </message>
    <message>
        <source>{product} waits because {reason}. {offer}</source>
        <translation>{product} 대기 사유: {reason}. {offer}</translation>
    </message>
    <message>
        <source>Select a product that waits too long, to see why and what running it would cost.</source>
        <translation>너무 오래 대기하는 제품을 선택하면 사유와 작업 시의 손익이 표시됩니다.</translation>
    </message>
    <message>
        <source>Nothing waits longer than its Max wait.</source>
        <translation>최대 대기를 넘기는 재고가 없습니다.</translation>
    </message>
    <message>
        <source>Give a product a Max wait under Plant data, to be warned of old stock.</source>
        <translation>기준 정보에서 제품의 최대 대기를 입력하면 장기 재고를 알려 줍니다.</translation>
    </message>
    <message>
        <source>Run old {product}</source>
        <translation>{product} 장기 재고 작업</translation>
    </message>
    <message>
        <source>Good units</source>
        <translation>양품 수량</translation>
    </message>
    <message>
        <source>By</source>
        <translation>기한</translation>
    </message>
    <message>
        <source>Extra each</source>
        <translation>개당 추가액</translation>
    </message>
    <message>
        <source>Beyond Unit saving.</source>
        <translation>제조원가에 더해지는 절감액입니다.</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>확보 수량</translation>
    </message>
    <message>
        <source>There at</source>
        <translation>확보 시각</translation>
    </message>
    <message>
        <source>When the last of its lots ends.</source>
        <translation>마지막 로트가 끝나는 시각입니다.</translation>
    </message>
    <message>
        <source>Drop the need</source>
        <translation>긴급 소요 삭제</translation>
    </message>
    <message>
        <source>Ask for units…</source>
        <translation>긴급 소요 조회…</translation>
    </message>
    <message>
        <source>It is short because {reason}.</source>
        <translation>부족 사유: {reason}.</translation>
    </message>
    <message>
        <source>A need is an urgent or short order that rework could fill.</source>
        <translation>긴급 소요는 재작업으로 채울 수 있는 급한 주문이나 부족분입니다.</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>미입력</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>로트</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Planned saving</source>
        <translation>계획 절감액</translation>
    </message>
    <message>
        <source>Realised saving</source>
        <translation>실현 절감액</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>실적 입력…</translation>
    </message>
    <message>
        <source>Measured figures…</source>
        <translation>실측값…</translation>
    </message>
    <message>
        <source>{lots} done: planned saving {planned}, realised {realised}.</source>
        <translation>{lots} 완료: 계획 절감액 {planned}, 실현 절감액 {realised}.</translation>
    </message>
    <message>
        <source>Select a lot that has started or is done, and record what really ran.</source>
        <translation>시작했거나 완료한 로트를 선택하여 실적을 입력하세요.</translation>
    </message>
    <message>
        <source>stays in stock</source>
        <translation>재고로 남음</translation>
    </message>
    <message>
        <source>Rework lot</source>
        <translation>재작업 로트</translation>
    </message>
    <message>
        <source>Source lot</source>
        <translation>원천 로트</translation>
    </message>
    <message>
        <source>unnamed stock</source>
        <translation>이름 없는 재고</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>불량 발생</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>근거</translation>
    </message>
    <message>
        <source>A source or rework lot</source>
        <translation>원천 로트 또는 재작업 로트</translation>
    </message>
    <message>
        <source>{units}. Each is listed once, and the oldest are drawn first.</source>
        <translation>총 {units}. 중복 없이 표시하며, 오래된 것부터 투입합니다.</translation>
    </message>
    <message>
        <source>Work list</source>
        <translation>작업 지시서</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>원천</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>실적</translation>
    </message>
    <message>
        <source>Ageing</source>
        <translation>장기 재고</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>긴급 소요</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>페이지</translation>
    </message>
    <message>
        <source>The latest start that delays no order, if the window&apos;s later lots slip too.</source>
        <translation>같은 여유 구간의 뒤 로트도 함께 밀릴 때, 주문을 지연시키지 않는 가장 늦은 시작 시각입니다.</translation>
    </message>
    <message>
        <source>Oven</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>When it must begin.</source>
        <translation>이 작업을 시작해야 하는 시각입니다.</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>최종 투입 시각</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>인쇄…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF로 저장…</translation>
    </message>
    <message>
        <source>On paper it is by shift and oven, with source lots and boxes to fill in.</source>
        <translation>인쇄물은 교대와 설비별로 나뉘며, 원천 로트와 기입란이 들어갑니다.</translation>
    </message>
    <message>
        <source>Unsaved work cannot be recovered. {error}</source>
        <translation>저장하지 않은 작업을 복구할 수 없습니다. {error}</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>버리기</translation>
    </message>
    <message>
        <source>Unsaved work on {file} is left from {time}.</source>
        <translation>{time}에 저장하지 않고 남긴 {file} 작업이 있습니다.</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>복구 중</translation>
    </message>
    <message>
        <source>Discard the unsaved work?</source>
        <translation>저장하지 않은 작업을 버릴까요?</translation>
    </message>
    <message>
        <source>It cannot be brought back.</source>
        <translation>버리면 되돌릴 수 없습니다.</translation>
    </message>
    <message>
        <source>Autosave has failed, so save your work often. {error}</source>
        <translation>자동 저장에 실패했습니다. 작업을 자주 저장하세요. {error}</translation>
    </message>
    <message>
        <source>Since the last plan: {added} added, {moved:,} moved, {gone:,} gone.</source>
        <translation>지난 계획 이후 {added} 추가, {moved:,}건 이동, {gone:,}건 삭제.</translation>
    </message>
    <message>
        <source>{pins} now broken: {lots}.</source>
        <translation>{pins}가 규칙에 어긋납니다: {lots}.</translation>
    </message>
    <message>
        <source>{downtimes} no longer listed.</source>
        <translation>{downtimes}이 목록에서 빠졌습니다.</translation>
    </message>
    <message>
        <source>Gain still to come: {old} → {new}.</source>
        <translation>남은 이익 증가분: {old} → {new}.</translation>
    </message>
    <message>
        <source>Stock is an estimate.</source>
        <translation>재고는 추정치입니다.</translation>
    </message>
    <message>
        <source>Pins now broken</source>
        <translation>규칙에 어긋나게 된 고정</translation>
    </message>
    <message>
        <source>Orders added</source>
        <translation>추가된 주문</translation>
    </message>
    <message>
        <source>Orders moved, at their new place</source>
        <translation>이동한 주문(새 위치)</translation>
    </message>
    <message>
        <source>Orders gone</source>
        <translation>삭제된 주문</translation>
    </message>
    <message>
        <source>Orders no longer listed, but kept because they are running</source>
        <translation>목록에는 없지만 작업 중이어서 남겨 둔 주문</translation>
    </message>
    <message>
        <source>Downtime no longer listed</source>
        <translation>목록에서 빠진 비가동</translation>
    </message>
    <message>
        <source>The schedule has not changed.</source>
        <translation>일정이 바뀌지 않았습니다.</translation>
    </message>
    <message>
        <source>{lot} {product} on {oven}, {time}</source>
        <translation>{lot} {product}, {oven}, {time}</translation>
    </message>
    <message>
        <source>Move {lots}</source>
        <translation>{lots} 이동</translation>
    </message>
    <message>
        <source>{lots} started already. Delete it only if it never ran.</source>
        <translation>{lots} 로트는 이미 시작되었습니다. 실제로 작업하지 않은 경우에만 삭제하세요.</translation>
    </message>
    <message>
        <source>Its oven then counts as free.</source>
        <translation>삭제하면 그 시간에 설비가 비어 있는 것으로 봅니다.</translation>
    </message>
    <message>
        <source>It never ran</source>
        <translation>작업하지 않았음</translation>
    </message>
    <message>
        <source>Delete {lots}</source>
        <translation>{lots} 삭제</translation>
    </message>
    <message>
        <source>Re-plan will not put that product back there.</source>
        <translation>재계획해도 그 자리에 같은 제품을 다시 넣지 않습니다.</translation>
    </message>
    <message>
        <source>Deleted {lots}.</source>
        <translation>삭제했습니다: {lots}.</translation>
    </message>
    <message>
        <source>Pin {lots}</source>
        <translation>{lots} 고정</translation>
    </message>
    <message>
        <source>Unpin {lots}</source>
        <translation>{lots} 고정 해제</translation>
    </message>
    <message>
        <source>Release {oven}</source>
        <translation>{oven} 비워 두기 해제</translation>
    </message>
    <message>
        <source>This drops {lot}, which has a note.</source>
        <translation>메모가 있는 {lot} 로트가 제외됩니다.</translation>
    </message>
    <message>
        <source>Drop it</source>
        <translation>제외</translation>
    </message>
    <message>
        <source>Use {product} on {oven}</source>
        <translation>{oven}에 {product} 적용</translation>
    </message>
    <message>
        <source>Gain {change}.{losses} Re-plan fills what is free.</source>
        <translation>이익 증가분 {change}.{losses} 빈 자리는 재계획으로 채우세요.</translation>
    </message>
    <message>
        <source>Adopt another plan</source>
        <translation>다른 계획 채택</translation>
    </message>
    <message>
        <source>No lot can be added there: the window is full, or {oven} can run no product.</source>
        <translation>로트를 추가할 수 없습니다. 여유 구간이 가득 찼거나 {oven} 설비에서 작업할 수 있는 제품이 없습니다.</translation>
    </message>
    <message>
        <source>Add {lots}</source>
        <translation>{lots} 추가</translation>
    </message>
    <message>
        <source>Not changed. {reason}</source>
        <translation>변경하지 않았습니다. {reason}</translation>
    </message>
    <message>
        <source>Nothing has been measured yet. Record a lot&apos;s good units, or an order&apos;s rejects.</source>
        <translation>아직 실측값이 없습니다. 로트의 양품 수량이나 주문의 불량 수량을 입력하세요.</translation>
    </message>
    <message>
        <source>Not applied yet. {problem}</source>
        <translation>아직 적용되지 않았습니다. {problem}</translation>
    </message>
    <message>
        <source>Fill a need for {product}</source>
        <translation>{product} 긴급 소요 반영</translation>
    </message>
    <message>
        <source>Drop the need for {product}</source>
        <translation>{product} 긴급 소요 삭제</translation>
    </message>
    <message>
        <source>Record {lot}</source>
        <translation>{lot} 실적 입력</translation>
    </message>
    <message>
        <source>Not changed. {units:,} units cannot give {rejects:,} rejects.</source>
        <translation>변경하지 않았습니다. {units:,}개에서 불량 {rejects:,}개가 나올 수 없습니다.</translation>
    </message>
    <message>
        <source>Count rejects</source>
        <translation>불량 수량 입력</translation>
    </message>
    <message>
        <source>Workbooks and exports ({patterns});;All files (*)</source>
        <translation>통합 문서와 내보낸 파일 ({patterns});;모든 파일 (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>Copy the schedule in Excel first, with its row of headers.</source>
        <translation>먼저 Excel에서 머리글 행을 포함하여 일정을 복사하세요.</translation>
    </message>
    <message>
        <source>The last plan</source>
        <translation>지난 계획</translation>
    </message>
    <message>
        <source>Opening</source>
        <comment>a file</comment>
        <translation>여는 중</translation>
    </message>
    <message>
        <source>The last plan is lost. {error}</source>
        <translation>지난 계획을 불러올 수 없습니다. {error}</translation>
    </message>
    <message>
        <source>Carrying the plan over</source>
        <translation>계획 이월 중</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>변경 내용</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>자세히</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>계획 중</translation>
    </message>
    <message>
        <source>Planning stopped, so as to keep your change. Re-plan goes on from here.</source>
        <translation>변경 내용을 유지하려고 계획을 중지했습니다. 재계획하면 여기서 이어갑니다.</translation>
    </message>
    <message>
        <source>Pricing the paper&apos;s rule</source>
        <translation>논문 규칙 계산 중</translation>
    </message>
    <message>
        <source>Rework work list</source>
        <translation>재작업 지시서</translation>
    </message>
    <message>
        <source>{name} work list.pdf</source>
        <translation>{name} 작업 지시서.pdf</translation>
    </message>
    <message>
        <source>Save the work list</source>
        <translation>작업 지시서 저장</translation>
    </message>
    <message>
        <source>Nothing was printed: the work list ends with page {last}.</source>
        <translation>인쇄하지 않았습니다. 작업 지시서는 {last}쪽까지입니다.</translation>
    </message>
    <message>
        <source>The work list was not printed. Check the printer, or save it as a PDF.</source>
        <translation>작업 지시서를 인쇄하지 못했습니다. 프린터를 확인하거나 PDF로 저장하세요.</translation>
    </message>
    <message>
        <source>Saving</source>
        <comment>a file</comment>
        <translation>저장 중</translation>
    </message>
    <message>
        <source>Saved {file}.</source>
        <translation>{file} 파일을 저장했습니다.</translation>
    </message>
    <message>
        <source>The remembered plant data cannot be used.</source>
        <translation>기억해 둔 기준 정보를 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>This plant data is now remembered, so tomorrow&apos;s file may be the schedule alone.</source>
        <translation>이 기준 정보를 기억했습니다. 내일부터는 일정만 있는 파일도 열 수 있습니다.</translation>
    </message>
    <message>
        <source>This file&apos;s plant data differs from what is remembered: {tables}. It is used for this plan only.</source>
        <translation>이 파일의 기준 정보가 기억해 둔 것과 다릅니다({tables}). 이 계획에만 적용합니다.</translation>
    </message>
    <message>
        <source>Remember it</source>
        <translation>기억하기</translation>
    </message>
    <message>
        <source>Its products, ovens, capacities, setups, downtime and settings then fill in any file.</source>
        <translation>앞으로 파일에 없는 제품, 설비, 용량, 준비시간, 비가동, 설정은 이 정보로 채웁니다.</translation>
    </message>
    <message>
        <source>Remember this plant data in place of the old?</source>
        <translation>기존 기준 정보 대신 이 기준 정보를 기억할까요?</translation>
    </message>
    <message>
        <source>Remember</source>
        <translation>기억하기</translation>
    </message>
    <message>
        <source>The plant data could not be remembered.</source>
        <translation>기준 정보를 기억하지 못했습니다.</translation>
    </message>
    <message>
        <source>The change to the plant data could not be remembered.</source>
        <translation>기준 정보의 변경 내용을 기억하지 못했습니다.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>비교 중</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 통합 문서 (*.xlsx)</translation>
    </message>
    <message>
        <source>{name} plan.xlsx</source>
        <translation>{name} 계획.xlsx</translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation>계획 저장</translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>양식 저장</translation>
    </message>
    <message>
        <source>MBT template.xlsx</source>
        <translation>MBT 양식.xlsx</translation>
    </message>
    <message>
        <source>Saved {file}. Fill it in with Excel: its Read me sheet explains how.</source>
        <translation>{file} 파일을 저장했습니다. 사용 안내 시트를 참고하여 Excel에서 작성하세요.</translation>
    </message>
    <message>
        <source>Go on without them</source>
        <translation>적용하지 않고 계속</translation>
    </message>
    <message>
        <source>Save the changes to {file}?</source>
        <translation>{file}의 변경 내용을 저장할까요?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>If you don&apos;t, they are lost.</source>
        <translation>저장하지 않으면 변경 내용이 사라집니다.</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>저장 안 함</translation>
    </message>
    <message>
        <source>They have {problems}. {first}</source>
        <translation>{problems}이 있습니다. {first}</translation>
    </message>
    <message>
        <source>Some changes to the plant data have not been applied.</source>
        <translation>기준 정보에 아직 적용되지 않은 변경 내용이 있습니다.</translation>
    </message>
    <message>
        <source>The plan could not be kept for tomorrow.</source>
        <translation>내일 이어 쓸 계획을 보관하지 못했습니다.</translation>
    </message>
    <message>
        <source>Save without them</source>
        <translation>적용하지 않고 저장</translation>
    </message>
    <message>
        <source>{job} was stopped.</source>
        <translation>진행하던 작업({job})은 중지했습니다.</translation>
    </message>
    <message>
        <source>Tomorrow will not go on from it: it is older, or not the remembered line&apos;s.</source>
        <translation>더 오래되었거나 기억해 둔 라인의 계획이 아니므로 내일 이 계획에서 이어가지 않습니다.</translation>
    </message>
    <message>
        <source>It could not be kept for tomorrow. {error}</source>
        <translation>내일 이어 쓸 수 있게 보관하지 못했습니다. {error}</translation>
    </message>
    <message>
        <source>{file} exists already.</source>
        <translation>{file} 파일이 이미 있습니다.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>바꾸기</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>다시 시도</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>다른 이름으로 저장…</translation>
    </message>
    <message>
        <source>Looking at the files</source>
        <translation>파일 확인 중</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>다시 불러오기</translation>
    </message>
    <message>
        <source>{file} has changed on disk.</source>
        <translation>{file} 파일이 바뀌었습니다.</translation>
    </message>
    <message>
        <source>Gantt</source>
        <translation>간트 차트</translation>
    </message>
    <message>
        <source>No oven fits these filters</source>
        <translation>필터에 맞는 설비가 없습니다</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>현재</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>주문</translation>
    </message>
    <message>
        <source>Rework</source>
        <translation>재작업</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>On forecast</source>
        <translation>예상 불량 포함</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>Usable window</source>
        <translation>여유 구간</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>준비시간</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>비가동</translation>
    </message>
    <message>
        <source>Kept free</source>
        <translation>비워 둠</translation>
    </message>
    <message>
        <source>Group filter</source>
        <translation>설비군 필터</translation>
    </message>
    <message>
        <source>Product filter</source>
        <translation>제품 필터</translation>
    </message>
    <message>
        <source>Only ovens with slack</source>
        <translation>여유시간이 있는 설비만</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>모든 설비군</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>모든 제품</translation>
    </message>
    <message>
        <source>No {product}</source>
        <translation>{product} 제외</translation>
    </message>
    <message>
        <source>Ready stock</source>
        <translation>투입 가능 재고</translation>
    </message>
    <message>
        <source>dashed: Min lot</source>
        <translation>점선: 최소 수량</translation>
    </message>
    <message>
        <source>most stock, of {number} products</source>
        <translation>제품 {number}개 중 재고 상위</translation>
    </message>
    <message>
        <source>The window cannot start, because a library is missing: {error}</source>
        <translation>라이브러리가 없어 창을 열 수 없습니다: {error}</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>도구</translation>
    </message>
    <message>
        <source>{job} was stopped. Nothing was changed.</source>
        <translation>중지했습니다({job}). 바뀐 것은 없습니다.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>최근 파일 열기(&amp;R)</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>예제 열기(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>테마(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>계획(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source> Policy </source>
        <translation> 정책 </translation>
    </message>
    <message>
        <source>Takes {what}.</source>
        <translation>선택 기준: {what}</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>정책</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>아직 없음</translation>
    </message>
    <message>
        <source>Change in gain: {change}</source>
        <translation>이익 증가분 변화: {change}</translation>
    </message>
    <message>
        <source>It leaves too little stock for {lots}.</source>
        <translation>{lots} 로트의 재고가 부족해집니다.</translation>
    </message>
    <message>
        <source>Puts the most profitable rework into the ovens&apos; slack, without moving any order.</source>
        <translation>주문은 그대로 두고, 설비의 여유시간에 이익이 가장 큰 재작업을 배치합니다.</translation>
    </message>
    <message>
        <source>Plan your day</source>
        <translation>오늘의 계획</translation>
    </message>
    <message>
        <source>Drop today&apos;s schedule anywhere on this window, or open it.</source>
        <translation>오늘 일정 파일을 이 창에 끌어다 놓거나 여세요.</translation>
    </message>
    <message>
        <source>Open a workbook…</source>
        <translation>통합 문서 열기…</translation>
    </message>
    <message>
        <source>Open the last plan</source>
        <translation>지난 계획 열기</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>예제 둘러보기</translation>
    </message>
    <message>
        <source>Synthetic plants. Nothing of yours changes.</source>
        <translation>가상의 공장입니다. 내 자료는 그대로입니다.</translation>
    </message>
    <message>
        <source>First time?</source>
        <translation>처음이신가요?</translation>
    </message>
    <message>
        <source>The template is a small filled-in workbook, with a sheet that explains each column.</source>
        <translation>양식은 예시를 채워 둔 통합 문서입니다. 각 열을 설명하는 시트가 들어 있습니다.</translation>
    </message>
    <message>
        <source>Save a template…</source>
        <translation>양식 저장…</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>차이</translation>
    </message>
    <message>
        <source>Its gain less this plan&apos;s.</source>
        <translation>그 계획의 이익 증가분에서 현재 계획의 값을 뺀 것입니다.</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>재고 비용</translation>
    </message>
    <message>
        <source>Slack used</source>
        <translation>여유시간 활용률</translation>
    </message>
    <message>
        <source>Stock left</source>
        <translation>잔여 재고</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>현재 계획</translation>
    </message>
    <message>
        <source>{policy}, with your overrides</source>
        <translation>{policy}, 수동 조정 반영</translation>
    </message>
    <message>
        <source>{policy}, left alone</source>
        <translation>{policy}, 수동 조정 없이</translation>
    </message>
    <message>
        <source>Take the selected plan in place of this one. Undo goes back.</source>
        <translation>현재 계획을 선택한 계획으로 바꿉니다. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Select a plan to see on the Gantt where it differs.</source>
        <translation>계획을 선택하면 간트 차트에 차이가 표시됩니다.</translation>
    </message>
    <message>
        <source>The selected plan adds {added} (dotted) and drops {dropped:,} (struck out).</source>
        <translation>선택한 계획은 {added}를 추가하고(점선) {dropped:,}개를 제외합니다(취소선).</translation>
    </message>
    <message>
        <source>Under {policy}, your pins and kept-free stretches cost nothing.</source>
        <translation>{policy} 정책에서 고정과 비워 둔 구간으로 인한 손실은 없습니다.</translation>
    </message>
    <message>
        <source>Under {policy}, your pins and kept-free stretches earn {amount}.</source>
        <translation>{policy} 정책에서 고정과 비워 둔 구간으로 이익이 {amount}만큼 늘어납니다.</translation>
    </message>
    <message>
        <source>Under {policy}, your pins and kept-free stretches cost {amount}.</source>
        <translation>{policy} 정책에서 고정과 비워 둔 구간으로 이익이 {amount}만큼 줄어듭니다.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>내용</translation>
    </message>
    <message>
        <source>error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>예상</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>메모</translation>
    </message>
    <message>
        <source>opening estimated</source>
        <translation>기초 재고 추정</translation>
    </message>
    <message>
        <source>no group runs it</source>
        <translation>작업 가능한 설비군 없음</translation>
    </message>
    <message>
        <source>rest under Min lot</source>
        <translation>잔량이 최소 수량 미만</translation>
    </message>
    <message>
        <source>Opening</source>
        <comment>stock</comment>
        <translation>기초 재고</translation>
    </message>
    <message>
        <source>The rejects that waited at the plan&apos;s start.</source>
        <translation>계획 시작 시점에 대기 중인 불량 수량입니다.</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>실측</translation>
    </message>
    <message>
        <source>Counted rejects of orders that end in the plan.</source>
        <translation>계획 기간에 끝나는 주문의 실측 불량 수량입니다.</translation>
    </message>
    <message>
        <source>Quantity × rework rate, for the other orders.</source>
        <translation>그 밖의 주문에 대한 수량 × 발생률입니다.</translation>
    </message>
    <message>
        <source>Reworked</source>
        <translation>재작업 수량</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>잔량</translation>
    </message>
    <message>
        <source>Min lot</source>
        <translation>최소 수량</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>After</source>
        <translation>이전 작업</translation>
    </message>
    <message>
        <source>Next order</source>
        <translation>다음 주문</translation>
    </message>
    <message>
        <source>Gain: this plan&apos;s profit less the profit of doing no rework.
Saving − lot cost + holding avoided.</source>
        <translation>이익 증가분: 이 계획의 이익에서 재작업을 하지 않을 때의 이익을 뺀 값입니다.
절감액 − 재작업 비용 + 재고 비용 절감</translation>
    </message>
    <message>
        <source>Saving: units × unit saving × rework yield.</source>
        <translation>절감액: 수량 × 제조원가 × 수율</translation>
    </message>
    <message>
        <source>Lot cost: what running the rework lots costs, whatever their size.</source>
        <translation>재작업 비용: 수량과 관계없이 재작업 로트마다 드는 비용입니다.</translation>
    </message>
    <message>
        <source>Holding cost: what all rejects cost while they wait, until reworked or the plan&apos;s end.</source>
        <translation>재고 비용: 불량품이 재작업되거나 계획이 끝날 때까지 대기하는 동안 드는 비용입니다.</translation>
    </message>
    <message>
        <source>Holding avoided: what these units would have cost in stock until the plan&apos;s end.</source>
        <translation>재고 비용 절감: 이 수량을 계획 종료까지 재고로 두었다면 들었을 비용입니다.</translation>
    </message>
    <message>
        <source>Units: how many rejects the plan reworks.</source>
        <translation>수량: 이 계획에서 재작업하는 불량 수량입니다.</translation>
    </message>
    <message>
        <source>Slack used: rework&apos;s burn-in minutes over the minutes of the usable windows.</source>
        <translation>여유시간 활용률: 사용 가능한 여유 구간 중 재작업 번인이 차지하는 시간의 비율입니다.</translation>
    </message>
    <message>
        <source>Stock left: the rejects that still wait at the plan&apos;s end, forecast ones included.</source>
        <translation>잔여 재고: 계획 종료 시점에 남는 불량 수량입니다. 예상 불량도 포함합니다.</translation>
    </message>
    <message>
        <source>Orders never move. Each rework lot must leave the setup for its oven&apos;s next order.</source>
        <translation>주문은 움직이지 않습니다. 재작업 로트는 그 설비의 다음 주문에 필요한 준비시간을 남겨야 합니다.</translation>
    </message>
    <message>
        <source>The paper&apos;s rule fills one window at a time with the product of the greatest index I.</source>
        <translation>논문 규칙은 여유 구간을 하나씩 지수 I가 가장 큰 제품으로 채웁니다.</translation>
    </message>
    <message>
        <source>The bound is a gain that no valid plan with these pins can exceed.</source>
        <translation>상한은 지금의 고정을 지키는 어떤 유효한 계획도 넘을 수 없는 이익 증가분입니다.</translation>
    </message>
    <message>
        <source>Usable window: idle oven time that is long enough for some product&apos;s rework.</source>
        <translation>여유 구간: 한 제품이라도 재작업할 수 있을 만큼 긴 설비 유휴 시간입니다.</translation>
    </message>
    <message>
        <source>Order: a customer&apos;s lot. It never moves.</source>
        <translation>주문: 고객의 로트입니다. 움직이지 않습니다.</translation>
    </message>
    <message>
        <source>Rework: a lot of rejects that is tested again. Drag it, or double-click it.</source>
        <translation>재작업: 다시 테스트하는 불량품 로트입니다. 끌어서 옮기거나 두 번 클릭하세요.</translation>
    </message>
    <message>
        <source>Setup: the oven&apos;s change from one product to the next.</source>
        <translation>준비시간: 설비를 한 제품에서 다음 제품으로 바꾸는 시간입니다.</translation>
    </message>
    <message>
        <source>Guard: a safety margin between rework and the next order&apos;s setup.</source>
        <translation>안전 여유: 재작업과 다음 주문의 준비시간 사이에 남겨 두는 시간입니다.</translation>
    </message>
    <message>
        <source>Downtime: the oven cannot run.</source>
        <translation>비가동: 설비를 가동할 수 없는 시간입니다.</translation>
    </message>
    <message>
        <source>Kept free: planning puts no rework here, or none of one product. Right-click to release it.</source>
        <translation>비워 둠: 모든 재작업 또는 특정 제품을 계획하지 않는 구간입니다. 오른쪽 클릭으로 해제합니다.</translation>
    </message>
    <message>
        <source>Pinned: your decision. Re-plan keeps the lot exactly, and leaves it its stock and boards.</source>
        <translation>고정: 직접 정한 로트입니다. 재계획해도 그대로이며 재고와 보드도 확보해 둡니다.</translation>
    </message>
    <message>
        <source>Forecast: some of the lot&apos;s units are rejects of orders that nobody has counted yet.</source>
        <translation>예상: 로트 수량의 일부가 아직 실측하지 않은 주문의 불량입니다.</translation>
    </message>
    <message>
        <source>Error: the lot breaks a rule. Findings says which.</source>
        <translation>오류: 로트가 규칙을 어깁니다. 점검 결과에서 확인하세요.</translation>
    </message>
    <message>
        <source>Min lot: the fewest units worth a run. No policy plans a smaller lot.</source>
        <translation>최소 수량: 작업할 가치가 있는 가장 적은 수량입니다. 어떤 정책도 이보다 작은 로트는 계획하지 않습니다.</translation>
    </message>
    <message>
        <source>Ready stock: rejects that have been formed into lots, sorted, carried and DC-tested.</source>
        <translation>투입 가능 재고: 로트 구성, 트레이 정렬, 이송, DC 테스트를 마친 불량품입니다.</translation>
    </message>
    <message>
        <source>M: what the candidate&apos;s lots save.
Units × unit saving × rework yield.</source>
        <translation>M: 후보 로트의 절감액입니다.
수량 × 제조원가 × 수율</translation>
    </message>
    <message>
        <source>H: what the stock that all candidates would have left costs to hold over this stretch.</source>
        <translation>H: 모든 후보 제품의 남는 재고에 이 구간 동안 드는 재고 비용입니다.</translation>
    </message>
    <message>
        <source>W: what the candidate&apos;s lots cost to run.
Lots × lot cost.</source>
        <translation>W: 후보 로트의 재작업 비용입니다.
로트 수 × 재작업 비용</translation>
    </message>
    <message>
        <source>I, the index: M − (H + W).
The paper&apos;s rule takes the greatest.</source>
        <translation>지수 I: M − (H + W)
논문 규칙은 이 값이 가장 큰 후보를 고릅니다.</translation>
    </message>
    <message>
        <source>Candidate: a product with enough ready stock, time and boards for a lot at the stretch&apos;s start.</source>
        <translation>후보: 구간 시작 시점에 로트 하나를 작업할 재고, 시간, 보드가 있는 제품입니다.</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>시스템 설정 따르기</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>{column} cannot be blank.</source>
        <translation>{column} 항목은 비워 둘 수 없습니다.</translation>
    </message>
    <message>
        <source>There is no oven &quot;{name}&quot;.</source>
        <translation>&quot;{name}&quot; 설비가 없습니다.</translation>
    </message>
    <message>
        <source>There is no product &quot;{name}&quot;.</source>
        <translation>&quot;{name}&quot; 제품이 없습니다.</translation>
    </message>
    <message>
        <source>Did you mean {name}?</source>
        <translation>비슷한 이름: {name}</translation>
    </message>
    <message>
        <source>Ctrl+C copies the table</source>
        <translation>Ctrl+C로 표를 복사합니다</translation>
    </message>
    <message>
        <source>Open a past schedule that has each order&apos;s count in a Rejects column.</source>
        <translation>주문별 실측값이 불량 수량 열에 들어 있는 과거 일정을 여세요.</translation>
    </message>
    <message>
        <source>The open schedule</source>
        <translation>열려 있는 일정</translation>
    </message>
    <message>
        <source>A replay needs counted rejects.</source>
        <translation>재현하려면 실측 불량 수량이 필요합니다.</translation>
    </message>
    <message>
        <source>Try a synthetic month</source>
        <translation>가상의 한 달로 해 보기</translation>
    </message>
    <message>
        <source>A synthetic month</source>
        <translation>가상의 한 달</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>재현</translation>
    </message>
    <message>
        <source>every {number} h</source>
        <translation>{number}시간마다</translation>
    </message>
    <message>
        <source>Hours between plans</source>
        <translation>계획 주기(시간)</translation>
    </message>
    <message>
        <source>{number} d ahead</source>
        <translation>앞으로 {number}일</translation>
    </message>
    <message>
        <source>the whole schedule</source>
        <translation>일정 전체</translation>
    </message>
    <message>
        <source>Days of the schedule seen</source>
        <translation>참조하는 일정 범위(일)</translation>
    </message>
    <message>
        <source>{subject}, {span}. Each policy plans on what was known then, and its lots run on the rejects that really came.</source>
        <translation>{subject}, {span}. 각 정책은 당시에 알 수 있던 정보로 계획하고, 로트는 실제로 발생한 불량으로 작업합니다.</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>how often</comment>
        <translation>계획 주기</translation>
    </message>
    <message>
        <source>seeing</source>
        <translation>참조 범위</translation>
    </message>
    <message>
        <source>Replaying {policy}</source>
        <translation>{policy} 재현 중</translation>
    </message>
    <message>
        <source>Replaying</source>
        <translation>재현 중</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>중지</translation>
    </message>
    <message>
        <source>The experiments of Lee, Ko and Kim (2005), run again on synthetic schedules, with best added.</source>
        <translation>Lee, Ko, Kim(2005)의 실험을 가상의 일정으로 다시 수행하고, 최적 정책을 더했습니다.</translation>
    </message>
    <message>
        <source>The paper&apos;s study</source>
        <translation>논문 실험</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>가정</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>실행</translation>
    </message>
    <message>
        <source>Save to a folder…</source>
        <translation>폴더에 저장…</translation>
    </message>
    <message>
        <source>Saved the tables, figures and runs in {folder}.</source>
        <translation>표, 그림, 실행 결과를 {folder} 폴더에 저장했습니다.</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>논문 실험 저장</translation>
    </message>
    <message>
        <source>Running the study</source>
        <translation>논문 실험 실행 중</translation>
    </message>
    <message>
        <source>Table {table}, Figure {figure}</source>
        <translation>표 {table}, 그림 {figure}</translation>
    </message>
    <message>
        <source>Until each product&apos;s Unit saving is entered or confirmed, no money shown is the plant&apos;s own.</source>
        <translation>모든 제품의 제조원가를 입력하거나 확정하기 전까지, 표시된 금액은 실제 금액이 아닙니다.</translation>
    </message>
    <message>
        <source>Enter setups</source>
        <translation>준비시간 입력</translation>
    </message>
    <message>
        <source>on assumed prices</source>
        <translation>가정한 가격 기준</translation>
    </message>
    <message>
        <source>Review assumptions</source>
        <translation>가정 검토</translation>
    </message>
    <message>
        <source>slack used {share:.0%}</source>
        <translation>여유시간 활용률 {share:.0%}</translation>
    </message>
    <message>
        <source>as the paper&apos;s rule</source>
        <translation>논문 규칙과 같음</translation>
    </message>
    <message>
        <source>{amount} on the paper&apos;s rule</source>
        <translation>논문 규칙 대비 {amount}</translation>
    </message>
    <message>
        <source>{percent}% on the paper&apos;s rule</source>
        <translation>논문 규칙 대비 {percent}%</translation>
    </message>
    <message>
        <source>proven best</source>
        <translation>최적 입증</translation>
    </message>
    <message>
        <source>within {percent:.1f}% of the bound</source>
        <translation>상한과 {percent:.1f}% 이내</translation>
    </message>
    <message>
        <source>Each assumed figure is marked ≈ under Plant data, until you correct or confirm it. While a time is assumed, the plan cannot promise that no order is delayed.</source>
        <translation>가정한 값은 고치거나 확정할 때까지 기준 정보에 ≈로 표시됩니다. 가정한 시간이 남아 있으면 주문 지연이 없다고 보장할 수 없습니다.</translation>
    </message>
    <message>
        <source>Fill in the plant data from the schedule?</source>
        <translation>일정을 바탕으로 기준 정보를 채울까요?</translation>
    </message>
    <message>
        <source>Assume these</source>
        <translation>이대로 가정</translation>
    </message>
    <message>
        <source>{file} lacks these tables: {tables}. Its schedule shows this:</source>
        <translation>{file} 파일에 다음 표가 없습니다: {tables}. 일정에서 알 수 있는 내용은 다음과 같습니다.</translation>
    </message>
    <message>
        <source>So it is with 1 more name.</source>
        <translation>같은 경우의 이름이 1개 더 있습니다.</translation>
    </message>
    <message>
        <source>So it is with {more:,} more names.</source>
        <translation>같은 경우의 이름이 {more:,}개 더 있습니다.</translation>
    </message>
    <message>
        <source>{file} has names that the remembered plant data lacks.</source>
        <translation>{file} 파일에 기억해 둔 기준 정보에 없는 이름이 있습니다.</translation>
    </message>
    <message>
        <source>Ovens</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>{ovens} in {groups}. Each may run only the products that it ran.</source>
        <translation>{ovens}, {groups}. 각 설비는 작업한 적이 있는 제품만 작업합니다.</translation>
    </message>
    <message>
        <source>Burn-in</source>
        <translation>번인</translation>
    </message>
    <message>
        <source>The usual length of each product&apos;s orders: {times}.</source>
        <translation>제품별 주문의 일반적인 길이입니다: {times}.</translation>
    </message>
    <message>
        <source>Lot sizes</source>
        <translation>로트 수량</translation>
    </message>
    <message>
        <source>No larger than the batches that the ovens ran: {sizes} units.</source>
        <translation>설비가 실제로 작업한 수량을 넘지 않습니다: {sizes}개.</translation>
    </message>
    <message>
        <source>The shortest gap between two products&apos; orders, {minutes} min.</source>
        <translation>두 제품의 주문 사이에서 가장 짧은 간격인 {minutes}분입니다.</translation>
    </message>
    <message>
        <source>A change that the schedule does not show takes {minutes} min.</source>
        <translation>일정에 없는 제품 교체는 {minutes}분으로 봅니다.</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>준비시간</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>가격</translation>
    </message>
    <message>
        <source>A schedule has none, so each recovered unit saves 1. The gain then counts units, not money.</source>
        <translation>일정에는 가격이 없어 양품 1개의 절감액을 1로 둡니다. 따라서 이익 증가분은 금액이 아닌 수량입니다.</translation>
    </message>
    <message>
        <source>{least:,} to {most:,}</source>
        <translation>{least:,}~{most:,}</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>미리 보기</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>읽을 항목</translation>
    </message>
    <message>
        <source>Meaning of {column}</source>
        <translation>{column} 열의 의미</translation>
    </message>
    <message>
        <source>Which day is {date}?</source>
        <translation>{date}: 어느 날짜인가요?</translation>
    </message>
    <message>
        <source>{day} {year} ({order})</source>
        <translation>{year}/{day} · {order}</translation>
    </message>
    <message>
        <source>Check what each column is read as. The ones marked – are left out.</source>
        <translation>각 열을 어떤 항목으로 읽을지 확인하세요. –로 표시된 열은 읽지 않습니다.</translation>
    </message>
    <message>
        <source>Import {file}</source>
        <translation>{file} 가져오기</translation>
    </message>
    <message>
        <source>&amp;Remember these answers for files with the same columns</source>
        <translation>열이 같은 파일에는 이 설정 사용(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>시트(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;holds</source>
        <translation>내용(&amp;H)</translation>
    </message>
    <message>
        <source>and its h&amp;eader is</source>
        <translation>머리글(&amp;E)</translation>
    </message>
    <message>
        <source>How should {file} be read?</source>
        <translation>{file} 파일을 어떻게 읽을까요?</translation>
    </message>
    <message>
        <source>Choose the column for {columns}.</source>
        <translation>다음 항목의 열을 선택하세요: {columns}.</translation>
    </message>
    <message>
        <source>The file does not settle which number is the day. Choose one of the above.</source>
        <translation>파일만으로는 어느 숫자가 일(日)인지 알 수 없습니다. 위에서 하나를 선택하세요.</translation>
    </message>
    <message>
        <source>row {number}: {cells}</source>
        <translation>{number}행: {cells}</translation>
    </message>
    <message>
        <source>The remembered import answers cannot be used.</source>
        <translation>기억해 둔 가져오기 설정을 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>The import answers could not be remembered.</source>
        <translation>가져오기 설정을 기억하지 못했습니다.</translation>
    </message>
    <message>
        <source>Correct {problems}, then open it again.</source>
        <translation>{problems}을 고친 뒤 다시 여세요.</translation>
    </message>
    <message>
        <source>{file} was not opened</source>
        <translation>{file} 파일을 열지 못했습니다</translation>
    </message>
    <message>
        <source>Choose the columns…</source>
        <translation>열 지정…</translation>
    </message>
    <message>
        <source>Edit {tables}</source>
        <translation>{tables} 편집</translation>
    </message>
    <message>
        <source>{lots} now count as run, and draw none of it</source>
        <translation>{lots}는 이미 작업한 것으로 보아 이 재고에서 빼지 않습니다</translation>
    </message>
    <message>
        <source>{lots} now draw on it</source>
        <translation>{lots}가 이 재고를 사용합니다</translation>
    </message>
    <message>
        <source>Stock is taken as counted at the new Plan start: {effect}. Undo goes back.</source>
        <translation>재고를 새 계획 시작 시점에 실측한 것으로 봅니다. {effect}. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>{tables} changed, so your unfinished edit of it was dropped.</source>
        <translation>{tables} 내용이 바뀌어, 끝내지 않은 편집은 버렸습니다.</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>표</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>설비군</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>행 삭제</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>변경 취소</translation>
    </message>
    <message>
        <source>Keep this plant data for tomorrow, in place of what is remembered</source>
        <translation>기존 기준 정보 대신 이 기준 정보를 기억하여 내일도 사용합니다</translation>
    </message>
    <message>
        <source>Confirm selected</source>
        <translation>선택한 값 확정</translation>
    </message>
    <message>
        <source>Confirm all {table}</source>
        <translation>{table} 모두 확정</translation>
    </message>
    <message>
        <source>Group {group}</source>
        <translation>{group} 설비군</translation>
    </message>
    <message>
        <source>Every group</source>
        <translation>모든 설비군</translation>
    </message>
    <message>
        <source>{problem} ({more:,} more)</source>
        <translation>{problem} (외 {more:,}건)</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Minutes to change from the row&apos;s product to the column&apos;s. Grey figures apply by default.</source>
        <translation>행의 제품에서 열의 제품으로 바꾸는 시간(분)입니다. 회색 숫자는 기본값입니다.</translation>
    </message>
    <message>
        <source>Assumed from the schedule. Type the real figure, or confirm this one.</source>
        <translation>일정에서 가정한 값입니다. 실제 값을 입력하거나 이 값으로 확정하세요.</translation>
    </message>
    <message>
        <source>Select the figures to confirm: those marked {sign}.</source>
        <translation>확정할 값({sign} 표시)을 선택하세요.</translation>
    </message>
    <message>
        <source>The copied cells have a stray quotation mark. Nothing was pasted.</source>
        <translation>복사한 셀에 짝이 맞지 않는 따옴표가 있어 붙여 넣지 않았습니다.</translation>
    </message>
    <message>
        <source>The copied cells, {rows} by {columns}, do not fit there. Nothing was pasted.</source>
        <translation>복사한 셀({rows}행 × {columns}열)이 그 자리에 맞지 않아 붙여넣지 않았습니다.</translation>
    </message>
    <message>
        <source>Choose the day</source>
        <translation>날짜 선택</translation>
    </message>
    <message>
        <source>has no time of day</source>
        <translation>시각이 없습니다</translation>
    </message>
    <message>
        <source>Enter a date and time such as 2027-01-04 16:00.</source>
        <translation>날짜와 시각을 2027-01-04 16:00처럼 입력하세요.</translation>
    </message>
</context>
</TS>
