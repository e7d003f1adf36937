<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>Inferring the plant data</source>
        <translation>기준 정보 추정 중</translation>
    </message>
    <message>
        <source>No order has an End or another order after it, so no burn-in time can be inferred.</source>
        <translation>종료가 있거나 다음 주문이 이어지는 주문이 없어 번인 시간을 추정할 수 없습니다.</translation>
    </message>
    <message>
        <source>Add an End column, or a Products table.</source>
        <translation>종료 열이나 제품 표를 추가하세요.</translation>
    </message>
    <message>
        <source>Laying out the schedule</source>
        <translation>일정 배치 중</translation>
    </message>
    <message>
        <source>Add the orders, or state both Plan start and Plan end in Settings.</source>
        <translation>주문을 추가하거나 설정에 계획 시작과 계획 종료를 모두 입력하세요.</translation>
    </message>
    <message>
        <source>There are no orders.</source>
        <translation>주문이 없습니다.</translation>
    </message>
    <message>
        <source>Add a sheet named {table} with the columns {columns}, or open a file that has one too.</source>
        <translation>{columns} 열이 있는 &quot;{table}&quot; 시트를 추가하거나 그 표가 있는 파일을 함께 여세요.</translation>
    </message>
    <message>
        <source>The table is missing.</source>
        <translation>표가 없습니다.</translation>
    </message>
    <message>
        <source>End {end} is before Start, {start}.</source>
        <translation>종료 {end}: 시작({start})보다 앞섭니다.</translation>
    </message>
    <message>
        <source>Correct one of the two.</source>
        <translation>둘 중 하나를 고치세요.</translation>
    </message>
    <message>
        <source>End {end} has no date, and the burn-in would run into a later day.</source>
        <translation>종료 {end}: 날짜가 없는데, 번인 시간으로 보면 더 뒤의 날짜에 끝납니다.</translation>
    </message>
    <message>
        <source>Add an End date column.</source>
        <translation>종료 일자 열을 추가하세요.</translation>
    </message>
    <message>
        <source>Boards × Sockets per board is more than {limit:,}.</source>
        <translation>보드 수 × 보드당 소켓 수가 {limit:,}보다 큽니다.</translation>
    </message>
    <message>
        <source>Max lot {size} is above Boards × Sockets per board, {sockets:,}.</source>
        <translation>최대 수량 {size}: 보드 수 × 보드당 소켓 수({sockets:,})보다 큽니다.</translation>
    </message>
    <message>
        <source>Correct or clear it.</source>
        <translation>값을 고치거나 지우세요.</translation>
    </message>
    <message>
        <source>Min lot {size} is above Max lot, {limit:,}.</source>
        <translation>최소 수량 {size}: 최대 수량({limit:,})보다 큽니다.</translation>
    </message>
    <message>
        <source>{subject} is also in {place}, with other values.</source>
        <translation>{subject}: {place}에도 있는데 값이 다릅니다.</translation>
    </message>
    <message>
        <source>Keep one of the two rows.</source>
        <translation>두 행 중 하나만 남기세요.</translation>
    </message>
    <message>
        <source>{good:,} good units cannot come out of {units:,}.</source>
        <translation>{units:,}개에서 양품 {good:,}개가 나올 수 없습니다.</translation>
    </message>
    <message>
        <source>Rework has {name} more than once, so the lot in {place} gets a new name.</source>
        <translation>재작업 표에 {name} 로트가 두 번 이상 있어 {place}의 로트에 새 이름을 붙입니다.</translation>
    </message>
    <message>
        <source>{column} mixes fractions and percentages: {low:g} is read as {percent:g}% and {high:g} as {high:g}%. Add the % sign if that is wrong.</source>
        <translation>{column} 열에 소수와 백분율이 섞여 있어 이렇게 읽습니다: {low:g} → {percent:g}%, {high:g} → {high:g}%. 틀렸으면 % 기호를 붙이세요.</translation>
    </message>
    <message>
        <source>{table} has rows for groups that no oven is in, which are not used: {groups}.</source>
        <translation>{table} 표에서 설비가 없는 설비군의 행은 사용하지 않습니다: {groups}.</translation>
    </message>
    <message>
        <source>The Schedule has no orders, so every oven counts as free.</source>
        <translation>일정에 주문이 없어 모든 설비가 비어 있는 것으로 봅니다.</translation>
    </message>
    <message>
        <source>No Stock is given, so the plan starts with no rejects waiting.</source>
        <translation>재고가 입력되지 않아 대기 중인 불량 없이 계획을 시작합니다.</translation>
    </message>
    <message>
        <source>Rejects is more than Quantity for {lots}.</source>
        <translation>불량 수량이 수량보다 많습니다: {lots}.</translation>
    </message>
    <message>
        <source>Rejects is 0 for every order, so none are forecast. Leave it blank until it is counted.</source>
        <translation>모든 주문의 불량 수량이 0이라 예상 불량이 없습니다. 실측 전에는 비워 두세요.</translation>
    </message>
    <message>
        <source>Fill it in, or delete the row.</source>
        <translation>값을 입력하거나 행을 삭제하세요.</translation>
    </message>
    <message>
        <source>A merged cell reaches only its first row when it is pasted or saved as CSV.</source>
        <translation>병합된 셀은 붙여 넣거나 CSV로 저장하면 첫 행에만 값이 남습니다.</translation>
    </message>
    <message>
        <source>Checking {table}</source>
        <translation>{table} 확인 중</translation>
    </message>
    <message>
        <source>{column} is blank.</source>
        <translation>{column} 값이 비어 있습니다.</translation>
    </message>
    <message>
        <source>The time {clock} is not the one in {moment}.</source>
        <translation>시각({clock})이 날짜에 적힌 시각({moment})과 다릅니다.</translation>
    </message>
    <message>
        <source>Did you mean {name}? If not, add it to {table}.</source>
        <translation>비슷한 이름: {name}. 오타가 아니면 {table} 표에 추가하세요.</translation>
    </message>
    <message>
        <source>Correct it, or add it to {table}.</source>
        <translation>이름을 고치거나 {table} 표에 추가하세요.</translation>
    </message>
    <message>
        <source>is not in {table}</source>
        <translation>{table} 표에 없습니다</translation>
    </message>
    <message>
        <source>Looking for similar names</source>
        <translation>비슷한 이름 찾는 중</translation>
    </message>
    <message>
        <source>This value has no Setting beside it.</source>
        <translation>이 값 옆에 항목 이름이 없습니다.</translation>
    </message>
    <message>
        <source>Name the setting, or delete the row.</source>
        <translation>항목 이름을 적거나 행을 삭제하세요.</translation>
    </message>
    <message>
        <source>There is no setting {name}.</source>
        <translation>{name} 항목은 없습니다.</translation>
    </message>
    <message>
        <source>Did you mean {name}? If not, delete the row.</source>
        <translation>비슷한 항목: {name}. 오타가 아니면 행을 삭제하세요.</translation>
    </message>
    <message>
        <source>{name} in {table} is not a known setting, and is ignored.</source>
        <translation>{table} 표의 {name} 항목은 알 수 없는 항목이라 읽지 않습니다.</translation>
    </message>
    <message>
        <source>The plan starts on {start}, and its end, {end}, is not after it.</source>
        <translation>계획 종료({end})가 계획 시작({start})보다 뒤가 아닙니다.</translation>
    </message>
    <message>
        <source>The plan starts on {start}, and its end, {end}, is more than {days} days later.</source>
        <translation>계획 시작({start})부터 계획 종료({end})까지가 {days}일을 넘습니다.</translation>
    </message>
    <message>
        <source>Correct the date that is wrong, or state Plan start and Plan end in Settings.</source>
        <translation>잘못된 날짜를 고치거나 설정에 계획 시작과 계획 종료를 입력하세요.</translation>
    </message>
    <message>
        <source>Left out of the remembered {table}, for an unknown oven or product: {rows}.</source>
        <translation>기억해 둔 {table} 표에서 설비나 제품을 알 수 없어 제외했습니다: {rows}.</translation>
    </message>
    <message>
        <source>Taken from the remembered plant data: {names}.</source>
        <translation>기억해 둔 기준 정보에서 가져왔습니다: {names}.</translation>
    </message>
    <message>
        <source>The row&apos;s figures that nobody has confirmed yet.</source>
        <translation>이 행에서 아직 아무도 확인하지 않은 값입니다.</translation>
    </message>
    <message>
        <source>Its time of day, if that is apart.</source>
        <translation>시각이 별도의 열에 있으면 그 열입니다.</translation>
    </message>
    <message>
        <source>{subject} {wrong}.</source>
        <translation>{subject}: {wrong}.</translation>
    </message>
    <message>
        <source>sheet {sheet}</source>
        <translation>{sheet} 시트</translation>
    </message>
    <message>
        <source>cell {cell}</source>
        <translation>{cell} 셀</translation>
    </message>
    <message>
        <source>row {number}</source>
        <translation>{number}행</translation>
    </message>
    <message>
        <source>The input has {problems}:</source>
        <translation>입력을 확인하세요({problems}):</translation>
    </message>
    <message>
        <source>It was changed after it was opened, and those changes would be lost.</source>
        <translation>연 뒤에 파일이 바뀌었고, 덮어쓰면 그 변경 내용이 사라집니다.</translation>
    </message>
    <message>
        <source>MBT Planner did not save that file, so it will not overwrite it.</source>
        <translation>MBT Planner가 저장한 파일이 아니므로 덮어쓰지 않습니다.</translation>
    </message>
    <message>
        <source>{reason} Save under another name.</source>
        <translation>{reason} 다른 이름으로 저장하세요.</translation>
    </message>
    <message>
        <source>Excel opens it only if its name ends in .xlsx.</source>
        <translation>이름이 .xlsx로 끝나야 Excel에서 열립니다.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>읽기 전용 파일입니다.</translation>
    </message>
    <message>
        <source>Something else wrote to it during the save.</source>
        <translation>저장하는 동안 다른 곳에서 파일을 바꿨습니다.</translation>
    </message>
    <message>
        <source>A newer MBT Planner saved it, and what this one does not know would be lost.</source>
        <translation>더 새로운 MBT Planner에서 저장한 파일이라, 덮어쓰면 이 버전이 모르는 내용이 사라집니다.</translation>
    </message>
    <message>
        <source>What was added to it would be lost: {additions}.</source>
        <translation>덮어쓰면 파일에 추가한 내용이 사라집니다: {additions}.</translation>
    </message>
    <message>
        <source>column {letters} of {sheet}</source>
        <translation>{sheet} 시트의 {letters}열</translation>
    </message>
    <message>
        <source>setting {name}</source>
        <translation>{name} 항목</translation>
    </message>
    <message>
        <source>Laying out {sheet}</source>
        <translation>{sheet} 시트 배치 중</translation>
    </message>
    <message>
        <source>{sheet} has more rows than a workbook holds. Plan a shorter period.</source>
        <translation>{sheet} 시트의 행이 통합 문서의 한도를 넘습니다. 계획 기간을 줄이세요.</translation>
    </message>
    <message>
        <source>Writing {sheet}</source>
        <translation>{sheet} 시트 쓰는 중</translation>
    </message>
    <message>
        <source>Measuring {sheet}</source>
        <translation>{sheet} 시트 열 너비 맞추는 중</translation>
    </message>
    <message>
        <source>Page &amp;P of &amp;N</source>
        <translation>&amp;P / &amp;N쪽</translation>
    </message>
    <message>
        <source>Checking the plan</source>
        <translation>계획 점검 중</translation>
    </message>
    <message>
        <source>Summing up</source>
        <translation>집계 중</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>제품</translation>
    </message>
    <message>
        <source>Max wait (days)</source>
        <translation>최대 대기 (일)</translation>
    </message>
    <message>
        <source>Units past it</source>
        <translation>초과 수량</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a time</comment>
        <translation>초과 시점</translation>
    </message>
    <message>
        <source>Why, and the cheapest way to run it</source>
        <translation>사유와 가장 비용이 적은 작업 방법</translation>
    </message>
    <message>
        <source>It waits because {blocker}. {offer}</source>
        <translation>대기 사유: {blocker}. {offer}</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>심각도</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>로트</translation>
    </message>
    <message>
        <source>Oven</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시각</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>내용</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>필요 수량</translation>
    </message>
    <message>
        <source>By</source>
        <translation>기한</translation>
    </message>
    <message>
        <source>Rework lot</source>
        <translation>재작업 로트</translation>
    </message>
    <message>
        <source>Good units</source>
        <translation>양품 수량</translation>
    </message>
    <message>
        <source>There at</source>
        <translation>확보 시각</translation>
    </message>
    <message>
        <source>Extra saving</source>
        <translation>추가 절감액</translation>
    </message>
    <message>
        <source>Why not</source>
        <translation>미확보 사유</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>미확보</translation>
    </message>
    <message>
        <source>Units done</source>
        <translation>완료 수량</translation>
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
        <source>Stated yield</source>
        <translation>기준 수율</translation>
    </message>
    <message>
        <source>Measured yield</source>
        <translation>실측 수율</translation>
    </message>
    <message>
        <source>Units counted</source>
        <translation>실측 대상 수량</translation>
    </message>
    <message>
        <source>Stated rate</source>
        <translation>기준 발생률</translation>
    </message>
    <message>
        <source>Measured rate</source>
        <translation>실측 발생률</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Source lot</source>
        <translation>원천 로트</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>투입 가능</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>근거</translation>
    </message>
    <message>
        <source>stays in stock</source>
        <translation>재고로 남음</translation>
    </message>
    <message>
        <source>missing: not ready in time</source>
        <translation>부족: 제때 투입할 수 없음</translation>
    </message>
    <message>
        <source>Rework plan</source>
        <translation>재작업 계획</translation>
    </message>
    <message>
        <source>Rejects</source>
        <translation>불량 수량</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>로트</translation>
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
        <source>Saving</source>
        <translation>절감액</translation>
    </message>
    <message>
        <source>Rework cost</source>
        <translation>재작업 비용</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>이익 증가분</translation>
    </message>
    <message>
        <source>Plan start</source>
        <translation>계획 시작</translation>
    </message>
    <message>
        <source>Plan end</source>
        <translation>계획 종료</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>미입력</translation>
    </message>
    <message>
        <source>Last planned by</source>
        <translation>마지막 계획 방법</translation>
    </message>
    <message>
        <source>hand</source>
        <translation>수동</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>주문</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>점검 결과</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>가격</translation>
    </message>
    <message>
        <source>Assumed, so the money below is not the plant&apos;s own</source>
        <translation>가정한 값이므로 아래 금액은 공장의 실제 금액이 아닙니다</translation>
    </message>
    <message>
        <source>profit, less the profit of no rework</source>
        <translation>이익 − 재작업하지 않을 때의 이익</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>상한</translation>
    </message>
    <message>
        <source>no valid plan gains more</source>
        <translation>규칙을 지키는 어떤 계획도 이 값을 넘지 못함</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>재고 비용</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>이익</translation>
    </message>
    <message>
        <source>saving, less both costs</source>
        <translation>절감액 − 재작업 비용 − 재고 비용</translation>
    </message>
    <message>
        <source>Rework lots</source>
        <translation>재작업 로트</translation>
    </message>
    <message>
        <source>Units reworked</source>
        <translation>재작업 수량</translation>
    </message>
    <message>
        <source>Stock left</source>
        <translation>잔여 재고</translation>
    </message>
    <message>
        <source>Usable windows</source>
        <translation>사용 가능한 여유 구간</translation>
    </message>
    <message>
        <source>Slack used</source>
        <translation>여유시간 활용률</translation>
    </message>
    <message>
        <source>of the usable windows&apos; time</source>
        <translation>사용 가능한 여유 구간의 시간 대비</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Gap before (min)</source>
        <translation>앞 작업과의 간격 (분)</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>rework</source>
        <translation>재작업</translation>
    </message>
    <message>
        <source>order</source>
        <translation>주문</translation>
    </message>
    <message>
        <source>downtime</source>
        <translation>비가동</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>R (min)</source>
        <translation>R (분)</translation>
    </message>
    <message>
        <source>Row</source>
        <comment>its kind</comment>
        <translation>구분</translation>
    </message>
    <message>
        <source>window</source>
        <translation>여유 구간</translation>
    </message>
    <message>
        <source>stays empty</source>
        <translation>배정 없음</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>선택</translation>
    </message>
    <message>
        <source>candidate</source>
        <translation>후보</translation>
    </message>
    <message>
        <source>greatest I</source>
        <translation>지수 I 최대</translation>
    </message>
    <message>
        <source>not possible</source>
        <translation>불가</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>교대</translation>
    </message>
    <message>
        <source>Oven setup</source>
        <translation>설비 준비</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>최종 투입 시각</translation>
    </message>
    <message>
        <source>Correct Plan start or Plan end in Settings, or the file could not be opened again.</source>
        <translation>설정에서 계획 시작이나 계획 종료를 고치세요. 이대로는 파일을 다시 열 수 없습니다.</translation>
    </message>
    <message>
        <source>Saving</source>
        <comment>a file</comment>
        <translation>저장 중</translation>
    </message>
    <message>
        <source>Packing the workbook</source>
        <translation>통합 문서 압축 중</translation>
    </message>
    <message>
        <source>MBT Planner workbook</source>
        <translation>MBT Planner 통합 문서</translation>
    </message>
    <message>
        <source>The rows are a synthetic example. Replace them with your plant&apos;s, and keep the headers.</source>
        <translation>입력된 행은 가상의 예제입니다. 머리글은 그대로 두고 공장의 데이터로 바꾸세요.</translation>
    </message>
    <message>
        <source>Enter times as 2027-01-04 16:00. A sheet that is not required may be empty or deleted.</source>
        <translation>시각은 2027-01-04 16:00처럼 입력하세요. 필수가 아닌 시트는 비워 두거나 삭제해도 됩니다.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>시트</translation>
    </message>
    <message>
        <source>Column or setting</source>
        <translation>열 또는 항목</translation>
    </message>
    <message>
        <source>If left blank</source>
        <translation>비워 두면</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>It exists already, and a template never overwrites a file.</source>
        <translation>이미 있는 파일이며, 양식은 파일을 덮어쓰지 않습니다.</translation>
    </message>
    <message>
        <source>required</source>
        <translation>필수</translation>
    </message>
    <message>
        <source>is merged with the cell above, and could be each row&apos;s or their total</source>
        <translation>위 셀과 병합되어 있어 행별 값인지 합계인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>Unmerge the cells and fill in each.</source>
        <translation>병합을 풀고 셀마다 값을 입력하세요.</translation>
    </message>
    <message>
        <source>a title, above the header</source>
        <translation>머리글 위의 제목</translation>
    </message>
    <message>
        <source>{rows} skipped as {reason}: {numbers}.</source>
        <translation>다음 행을 건너뛰었습니다({reason}, 총 {rows}): {numbers}.</translation>
    </message>
    <message>
        <source>1 hidden or filtered row read like the others.</source>
        <translation>숨겨졌거나 필터로 가려진 1개 행도 똑같이 읽었습니다.</translation>
    </message>
    <message>
        <source>{number:,} hidden or filtered rows read like the others.</source>
        <translation>숨겨졌거나 필터로 가려진 {number:,}개 행도 똑같이 읽었습니다.</translation>
    </message>
    <message>
        <source>{letters} (no header)</source>
        <translation>{letters}(머리글 없음)</translation>
    </message>
    <message>
        <source>these columns are ignored: {columns}.</source>
        <translation>다음 열은 읽지 않습니다: {columns}.</translation>
    </message>
    <message>
        <source>End has no date, so it is read as the first such time from its Start on.</source>
        <translation>종료에 날짜가 없어 시작 이후 처음 오는 그 시각으로 읽습니다.</translation>
    </message>
    <message>
        <source>its dates have no times of day, so each is read as the midnight that begins the day.</source>
        <translation>날짜에 시각이 없어 그날 0시로 읽습니다.</translation>
    </message>
    <message>
        <source>There is no {column} column.</source>
        <translation>{column} 열이 없습니다.</translation>
    </message>
    <message>
        <source>{header} may be the End column.</source>
        <translation>{header} 열이 종료 열일 수 있습니다.</translation>
    </message>
    <message>
        <source>{one} and {other} in column {letters} both mean {column}.</source>
        <translation>{one} 열과 {letters}열의 {other} 모두 {column} 열에 해당합니다.</translation>
    </message>
    <message>
        <source>If it is {header}, rename that.</source>
        <translation>{header} 열이 그 열이라면 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>Add or rename one. Row {number} has {headers}.</source>
        <translation>열을 추가하거나 이름을 바꾸세요. {number}행의 내용: {headers}.</translation>
    </message>
    <message>
        <source>If it is, rename it End. If not, delete the column.</source>
        <translation>맞으면 이름을 종료로 바꾸고, 아니면 그 열을 삭제하세요.</translation>
    </message>
    <message>
        <source>Rename or delete one.</source>
        <translation>하나의 이름을 바꾸거나 삭제하세요.</translation>
    </message>
    <message>
        <source>This row lies above the header in row {number}.</source>
        <translation>이 행이 머리글({number}행)보다 위에 있습니다.</translation>
    </message>
    <message>
        <source>Move it below, or delete it.</source>
        <translation>아래로 옮기거나 삭제하세요.</translation>
    </message>
    <message>
        <source>Row {number} holds a date, so it is not a header.</source>
        <translation>{number}행에는 날짜가 있으므로 머리글이 아닙니다.</translation>
    </message>
    <message>
        <source>Put a row of column names above the data.</source>
        <translation>데이터 위에 열 이름을 적은 행을 넣으세요.</translation>
    </message>
    <message>
        <source>{column} holds only dates, and column {letters} holds times of day.</source>
        <translation>{column} 열에는 날짜만 있고 {letters}열에는 시각이 있습니다.</translation>
    </message>
    <message>
        <source>If they belong together, name that column {name}.</source>
        <translation>두 열이 한 쌍이면 시각 열에 &quot;{name}&quot; 머리글을 붙이세요.</translation>
    </message>
    <message>
        <source>{column} holds dates with no time of day.</source>
        <translation>{column} 열에 날짜만 있고 시각이 없습니다.</translation>
    </message>
    <message>
        <source>Add the times, there or in a column named {name}.</source>
        <translation>그 열이나 별도의 &quot;{name}&quot; 열에 시각을 입력하세요.</translation>
    </message>
    <message>
        <source>Row {number} has {fields} fields, and the header has {width}.</source>
        <translation>{number}행의 필드는 {fields}개인데 머리글은 {width}개입니다.</translation>
    </message>
    <message>
        <source>Put quotation marks round a value that holds the separator, or name the extra column.</source>
        <translation>구분 기호가 들어 있는 값은 큰따옴표로 묶거나, 남는 열에 이름을 붙이세요.</translation>
    </message>
    <message>
        <source>It was saved by a newer MBT Planner, in format {version}; this one reads {known}.</source>
        <translation>더 새로운 MBT Planner에서 저장한 파일입니다(형식 {version}). 이 버전은 형식 {known}까지 읽습니다.</translation>
    </message>
    <message>
        <source>Update the program.</source>
        <translation>프로그램을 업데이트하세요.</translation>
    </message>
    <message>
        <source>{file}: sheet {sheet}</source>
        <translation>{file}, {sheet} 시트</translation>
    </message>
    <message>
        <source>{sheet} is read as {table}, going by its headers.</source>
        <translation>{sheet}: 머리글을 보고 {table} 표로 읽습니다.</translation>
    </message>
    <message>
        <source>{file}: these sheets are ignored: {sheets}.</source>
        <translation>{file}: 다음 시트는 읽지 않습니다: {sheets}.</translation>
    </message>
    <message>
        <source>The sheets {one} and {other} both look like {table}.</source>
        <translation>{one} 시트와 {other} 시트가 모두 {table} 표로 보입니다.</translation>
    </message>
    <message>
        <source>Name the right one {table}, and the other something else.</source>
        <translation>맞는 시트에 &quot;{table}&quot; 이름을 붙이고 다른 시트는 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>It holds no cells.</source>
        <translation>내용이 있는 셀이 없습니다.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>다시 내보내세요.</translation>
    </message>
    <message>
        <source>No table was recognised in its sheets ({sheets}).</source>
        <translation>시트({sheets})에서 표를 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>No table was recognised in it.</source>
        <translation>표를 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>Name the columns as in the template.</source>
        <translation>열 이름을 양식과 같게 하세요.</translation>
    </message>
    <message>
        <source>{file}: dates such as {date} are read {order}.</source>
        <translation>{file}: {date} 같은 날짜는 {order} 순서로 읽습니다.</translation>
    </message>
    <message>
        <source>Start mixes date cells with text, and Excel seems to have swapped day and month in the date cells.</source>
        <translation>시작 열에 날짜 셀과 텍스트가 섞여 있고, Excel이 날짜 셀의 월과 일을 뒤바꾼 것으로 보입니다.</translation>
    </message>
    <message>
        <source>Open the original export here, not a copy that Excel has saved.</source>
        <translation>Excel에서 저장한 사본 말고 처음 내보낸 원본을 여세요.</translation>
    </message>
    <message>
        <source>a repeated header or title</source>
        <translation>반복된 머리글이나 제목</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>합계</translation>
    </message>
    <message>
        <source>a note, with too little in the table&apos;s columns</source>
        <translation>표의 열에 값이 거의 없는 메모</translation>
    </message>
    <message>
        <source>blank in the table&apos;s columns</source>
        <translation>표의 열이 비어 있음</translation>
    </message>
    <message>
        <source>{title!r} is not a column of any table. Those of Schedule are {titles}.</source>
        <translation>{title!r} 열은 어느 표에도 없습니다. 일정 표의 열: {titles}.</translation>
    </message>
    <message>
        <source>There are no rows below the header.</source>
        <translation>머리글 아래에 행이 없습니다.</translation>
    </message>
    <message>
        <source>Row {number} is read as: {values}.</source>
        <translation>{number}행을 이렇게 읽습니다: {values}.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>붙여 넣은 셀</translation>
    </message>
    <message>
        <source>Opening {file}</source>
        <translation>{file} 여는 중</translation>
    </message>
    <message>
        <source>{table} in {file} replaces the one in {earlier}.</source>
        <translation>{earlier} 대신 {file}의 {table} 표를 사용합니다.</translation>
    </message>
    <message>
        <source>No table has the header {header}, which was given for {title}.</source>
        <translation>{title} 열로 지정한 머리글 {header}이(가) 어느 표에도 없습니다.</translation>
    </message>
    <message>
        <source>Spell it as the file does.</source>
        <translation>파일에 적힌 그대로 입력하세요.</translation>
    </message>
    <message>
        <source>{file}, sheet {sheet}</source>
        <translation>{file}, {sheet} 시트</translation>
    </message>
    <message>
        <source>The same goes for {number:,} more cells: {cells}.</source>
        <translation>같은 문제가 있는 셀이 {number:,}개 더 있습니다: {cells}.</translation>
    </message>
    <message>
        <source>The same goes for 1 more cell: {cells}.</source>
        <translation>같은 문제가 있는 셀이 1개 더 있습니다: {cells}.</translation>
    </message>
    <message>
        <source>{file} was not saved. {reason}</source>
        <translation>{file} 파일을 저장하지 않았습니다. {reason}</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or save somewhere else.</source>
        <translation>디스크가 가득 찼습니다. 공간을 확보하거나 다른 위치에 저장하세요.</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be found. Reconnect its drive, or save somewhere else.</source>
        <translation>{folder} 폴더를 찾을 수 없습니다. 드라이브를 다시 연결하거나 다른 위치에 저장하세요.</translation>
    </message>
    <message>
        <source>You may not write to the folder {folder}. Save somewhere else.</source>
        <translation>{folder} 폴더에 쓰기 권한이 없습니다. 다른 위치에 저장하세요.</translation>
    </message>
    <message>
        <source>It is probably open in Excel. Close it there, or save under another name.</source>
        <translation>Excel에서 열려 있는 것 같습니다. Excel에서 닫거나 다른 이름으로 저장하세요.</translation>
    </message>
    <message>
        <source>The system says: {error}. Try again, or save somewhere else.</source>
        <translation>시스템 메시지: {error}. 다시 시도하거나 다른 위치에 저장하세요.</translation>
    </message>
    <message>
        <source>An oven from Ovens.</source>
        <translation>설비 표에 있는 설비입니다.</translation>
    </message>
    <message>
        <source>A product from Products.</source>
        <translation>제품 표에 있는 제품입니다.</translation>
    </message>
    <message>
        <source>A group from Ovens.</source>
        <translation>설비 표에 있는 설비군입니다.</translation>
    </message>
    <message>
        <source>The order lot&apos;s name.</source>
        <translation>주문 로트의 이름입니다.</translation>
    </message>
    <message>
        <source>How many units.</source>
        <translation>수량(개)입니다.</translation>
    </message>
    <message>
        <source>When it begins.</source>
        <translation>시작 시각입니다.</translation>
    </message>
    <message>
        <source>When it ends.</source>
        <translation>종료 시각입니다.</translation>
    </message>
    <message>
        <source>The setting&apos;s name.</source>
        <translation>설정 항목의 이름입니다.</translation>
    </message>
    <message>
        <source>Its value. Leave it blank for the default.</source>
        <translation>항목의 값입니다. 기본값을 쓰려면 비워 두세요.</translation>
    </message>
    <message>
        <source>The plan&apos;s span, and times that hold for the whole plant.</source>
        <translation>계획 기간과 공장 전체에 적용되는 시간입니다.</translation>
    </message>
    <message>
        <source>The order lots, which never move.</source>
        <translation>주문 로트입니다. 절대 옮기지 않습니다.</translation>
    </message>
    <message>
        <source>When burn-in begins. The setup comes before it.</source>
        <translation>번인을 시작하는 시각입니다. 준비시간은 그 앞에 옵니다.</translation>
    </message>
    <message>
        <source>When burn-in ends.</source>
        <translation>번인이 끝나는 시각입니다.</translation>
    </message>
    <message>
        <source>Start + burn-in</source>
        <translation>시작 + 번인 시간</translation>
    </message>
    <message>
        <source>The counted contact failures (Bin0 + Bin2).</source>
        <translation>실측한 접촉 불량 수량(Bin0 + Bin2)입니다.</translation>
    </message>
    <message>
        <source>Quantity × Rework rate</source>
        <translation>수량 × 발생률</translation>
    </message>
    <message>
        <source>When the order is due. It is only shown.</source>
        <translation>주문의 납기입니다. 표시만 합니다.</translation>
    </message>
    <message>
        <source>The rejects that wait at Plan start. Rows of one product add up.</source>
        <translation>계획 시작 시점에 대기 중인 불량입니다. 같은 제품의 행은 합산합니다.</translation>
    </message>
    <message>
        <source>The lot that the rejects came from.</source>
        <translation>불량이 나온 로트입니다.</translation>
    </message>
    <message>
        <source>When they were rejected. The oldest go first.</source>
        <translation>불량이 발생한 시각입니다. 오래된 것부터 투입합니다.</translation>
    </message>
    <message>
        <source>With yes, it was carried forward, not counted.</source>
        <translation>&quot;예&quot;이면 실측하지 않고 이월한 수량입니다.</translation>
    </message>
    <message>
        <source>What the plant tests, and what reworking it is worth.</source>
        <translation>공장에서 검사하는 제품과 그 재작업의 가치입니다.</translation>
    </message>
    <message>
        <source>The product&apos;s name.</source>
        <translation>제품의 이름입니다.</translation>
    </message>
    <message>
        <source>How many hours a lot takes, whatever its size.</source>
        <translation>로트 하나에 걸리는 시간입니다. 수량과는 무관합니다.</translation>
    </message>
    <message>
        <source>What one recovered unit saves.</source>
        <translation>양품 1개를 되살릴 때의 절감액입니다.</translation>
    </message>
    <message>
        <source>The share of reworked units that pass.</source>
        <translation>재작업 수량 중 양품이 되는 비율입니다.</translation>
    </message>
    <message>
        <source>The share of an order that needs rework.</source>
        <translation>주문 수량 중 재작업이 필요한 비율입니다.</translation>
    </message>
    <message>
        <source>What running one rework lot costs.</source>
        <translation>재작업 로트 하나를 작업하는 비용입니다.</translation>
    </message>
    <message>
        <source>What one waiting reject costs a day.</source>
        <translation>대기 중인 불량 1개에 하루 동안 드는 비용입니다.</translation>
    </message>
    <message>
        <source>How many batches can hold boards at once.</source>
        <translation>보드를 동시에 쓸 수 있는 배치의 수입니다.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>제한 없음</translation>
    </message>
    <message>
        <source>How long rejects should wait at most. It does not change the plan.</source>
        <translation>불량이 대기해도 되는 최대 기간입니다. 계획에는 영향을 주지 않습니다.</translation>
    </message>
    <message>
        <source>The ovens, in the order in which they are shown.</source>
        <translation>설비 목록입니다. 이 순서대로 표시합니다.</translation>
    </message>
    <message>
        <source>The oven&apos;s name.</source>
        <translation>설비의 이름입니다.</translation>
    </message>
    <message>
        <source>Ovens of one group share their capacities and setups.</source>
        <translation>같은 설비군의 설비는 용량과 준비시간이 같습니다.</translation>
    </message>
    <message>
        <source>Which group can run which product, and in lots of what size.</source>
        <translation>설비군별로 작업할 수 있는 제품과 로트 수량입니다.</translation>
    </message>
    <message>
        <source>The fewest units that are worth a run.</source>
        <translation>한 번 작업할 가치가 있는 최소 수량입니다.</translation>
    </message>
    <message>
        <source>85% of Max lot</source>
        <translation>최대 수량의 85%</translation>
    </message>
    <message>
        <source>The most units that an oven holds.</source>
        <translation>설비에 들어가는 최대 수량입니다.</translation>
    </message>
    <message>
        <source>How many boards an oven holds.</source>
        <translation>설비에 들어가는 보드의 수입니다.</translation>
    </message>
    <message>
        <source>How many units a board holds.</source>
        <translation>보드 한 장에 들어가는 수량입니다.</translation>
    </message>
    <message>
        <source>How long an oven takes to change from one product to another.</source>
        <translation>설비에서 제품을 교체하는 데 걸리는 시간입니다.</translation>
    </message>
    <message>
        <source>every group</source>
        <translation>모든 설비군</translation>
    </message>
    <message>
        <source>The product that ran before.</source>
        <translation>앞서 작업한 제품입니다.</translation>
    </message>
    <message>
        <source>The product that runs next.</source>
        <translation>다음에 작업할 제품입니다.</translation>
    </message>
    <message>
        <source>How many minutes the change takes.</source>
        <translation>교체에 걸리는 시간(분)입니다.</translation>
    </message>
    <message>
        <source>When an oven cannot run.</source>
        <translation>설비를 가동할 수 없는 기간입니다.</translation>
    </message>
    <message>
        <source>Why it is down.</source>
        <translation>가동하지 않는 이유입니다.</translation>
    </message>
    <message>
        <source>The rework lots. Planning keeps those that are pinned or have started, and replaces the others.</source>
        <translation>재작업 로트입니다. 계획할 때 고정했거나 시작된 로트는 그대로 두고 나머지는 새로 짭니다.</translation>
    </message>
    <message>
        <source>The rework lot&apos;s name.</source>
        <translation>재작업 로트의 이름입니다.</translation>
    </message>
    <message>
        <source>the next RW number</source>
        <translation>다음 RW 번호</translation>
    </message>
    <message>
        <source>With yes, planning keeps the lot.</source>
        <translation>&quot;예&quot;이면 계획할 때 이 로트를 그대로 둡니다.</translation>
    </message>
    <message>
        <source>Planned, started or done.</source>
        <translation>계획, 시작됨, 완료 중 하나입니다.</translation>
    </message>
    <message>
        <source>How many units passed.</source>
        <translation>양품으로 판정된 수량입니다.</translation>
    </message>
    <message>
        <source>For a lot that really ran with another quantity.</source>
        <translation>계획과 다른 수량으로 작업한 로트의 원래 계획 수량입니다.</translation>
    </message>
    <message>
        <source>Anything that you want to remember.</source>
        <translation>남겨 둘 내용을 자유롭게 적으세요.</translation>
    </message>
    <message>
        <source>Stretches in which planning puts no rework.</source>
        <translation>재작업을 배정하지 않는 기간입니다.</translation>
    </message>
    <message>
        <source>The one product to keep out.</source>
        <translation>이 제품만 배정하지 않습니다.</translation>
    </message>
    <message>
        <source>all products</source>
        <translation>모든 제품</translation>
    </message>
    <message>
        <source>Good units wanted by a time, which are worth more until then.</source>
        <translation>기한까지 필요한 양품입니다. 기한 안에 확보하면 가치가 더 큽니다.</translation>
    </message>
    <message>
        <source>When the units are wanted.</source>
        <translation>양품이 필요한 시각입니다.</translation>
    </message>
    <message>
        <source>What each is worth beyond Unit saving.</source>
        <translation>제조원가에 더해지는 개당 가치입니다.</translation>
    </message>
    <message>
        <source>Which rejects went into the lots that ran before Plan start.</source>
        <translation>계획 시작 전에 작업한 로트에 투입된 불량입니다.</translation>
    </message>
    <message>
        <source>The rework lot that took them.</source>
        <translation>불량을 투입한 재작업 로트입니다.</translation>
    </message>
    <message>
        <source>When they were rejected.</source>
        <translation>불량이 발생한 시각입니다.</translation>
    </message>
    <message>
        <source>With yes, nobody has counted the stock since.</source>
        <translation>&quot;예&quot;이면 그 뒤로 재고를 실측하지 않았습니다.</translation>
    </message>
    <message>
        <source>What wrote this workbook.</source>
        <translation>이 통합 문서를 저장한 프로그램입니다.</translation>
    </message>
    <message>
        <source>When Stock was counted.</source>
        <translation>재고를 실측한 시각입니다.</translation>
    </message>
    <message>
        <source>the earliest Start</source>
        <translation>가장 이른 시작</translation>
    </message>
    <message>
        <source>When rework must have ended.</source>
        <translation>재작업이 끝나야 하는 시각입니다.</translation>
    </message>
    <message>
        <source>the latest End</source>
        <translation>가장 늦은 종료</translation>
    </message>
    <message>
        <source>How long merging rejects into a lot takes.</source>
        <translation>불량을 모아 로트를 구성하는 데 걸리는 시간입니다.</translation>
    </message>
    <message>
        <source>How long sorting a lot into trays takes.</source>
        <translation>로트를 트레이에 정렬하는 데 걸리는 시간입니다.</translation>
    </message>
    <message>
        <source>How long carrying a lot to the ovens takes.</source>
        <translation>로트를 설비까지 옮기는 데 걸리는 시간입니다.</translation>
    </message>
    <message>
        <source>How long the DC test takes, with loading the boards.</source>
        <translation>보드 적재를 포함해 DC 테스트에 걸리는 시간입니다.</translation>
    </message>
    <message>
        <source>The margin that rework leaves before the next order&apos;s setup.</source>
        <translation>재작업이 다음 주문의 준비시간 앞에 남겨 두는 여유입니다.</translation>
    </message>
    <message>
        <source>The setup after downtime, or for a change not in Setups.</source>
        <translation>비가동 뒤에, 또는 준비시간 표에 없는 제품 교체에 쓰는 준비시간입니다.</translation>
    </message>
    <message>
        <source>The setup between two lots of one product.</source>
        <translation>같은 제품의 두 로트 사이에 필요한 준비시간입니다.</translation>
    </message>
    <message>
        <source>How long boards stay in use after a lot&apos;s End.</source>
        <translation>로트 종료 후 보드를 다시 쓸 수 있을 때까지의 시간입니다.</translation>
    </message>
    <message>
        <source>With yes, an order&apos;s Start is when its setup begins.</source>
        <translation>&quot;예&quot;이면 주문의 시작은 준비를 시작하는 시각입니다.</translation>
    </message>
    <message>
        <source>When each shift begins.</source>
        <translation>각 교대가 시작하는 시각입니다.</translation>
    </message>
    <message>
        <source>Says that this program wrote the workbook.</source>
        <translation>이 프로그램이 저장한 통합 문서임을 나타냅니다.</translation>
    </message>
    <message>
        <source>The version of the format.</source>
        <translation>파일 형식의 버전입니다.</translation>
    </message>
    <message>
        <source>The policy that last planned it.</source>
        <translation>마지막으로 계획한 정책입니다.</translation>
    </message>
    <message>
        <source>The number in the newest rework lot&apos;s name.</source>
        <translation>가장 최근 재작업 로트의 이름에 붙은 번호입니다.</translation>
    </message>
    <message>
        <source>is too long</source>
        <translation>너무 깁니다</translation>
    </message>
    <message>
        <source>Shorten it to {number:,} characters.</source>
        <translation>{number:,}자 이하로 줄이세요.</translation>
    </message>
    <message>
        <source>is a date or time, not a name</source>
        <translation>이름이 아니라 날짜나 시각입니다</translation>
    </message>
    <message>
        <source>Format the cell as text and type it again.</source>
        <translation>셀 서식을 텍스트로 바꾸고 다시 입력하세요.</translation>
    </message>
    <message>
        <source>is not understood</source>
        <translation>알 수 없는 값입니다</translation>
    </message>
    <message>
        <source>Enter yes or no.</source>
        <translation>&quot;예&quot; 또는 &quot;아니요&quot;를 입력하세요.</translation>
    </message>
    <message>
        <source>Enter planned, started or done.</source>
        <translation>계획, 시작됨, 완료 중 하나를 입력하세요.</translation>
    </message>
    <message>
        <source>is not a time of day</source>
        <translation>시각이 아닙니다</translation>
    </message>
    <message>
        <source>Enter one such as 16:00.</source>
        <translation>16:00처럼 입력하세요.</translation>
    </message>
    <message>
        <source>is not a list of times of day</source>
        <translation>시각 목록이 아닙니다</translation>
    </message>
    <message>
        <source>Enter times such as 06:00, 14:00, 22:00.</source>
        <translation>06:00, 14:00, 22:00처럼 입력하세요.</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>일-월-년</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>월-일-년</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>년-월-일</translation>
    </message>
    <message>
        <source>Enter a date and time such as 2027-01-04 16:00.</source>
        <translation>날짜와 시각을 2027-01-04 16:00처럼 입력하세요.</translation>
    </message>
    <message>
        <source>Export the file again, and do not save it from Excel as CSV.</source>
        <translation>파일을 다시 내보내고, Excel에서 CSV로 저장하지 마세요.</translation>
    </message>
    <message>
        <source>has no date</source>
        <translation>날짜가 없습니다</translation>
    </message>
    <message>
        <source>is not a date and time</source>
        <translation>날짜와 시각이 아닙니다</translation>
    </message>
    <message>
        <source>is in the year {year}</source>
        <translation>연도가 {year}년입니다</translation>
    </message>
    <message>
        <source>is not a day in the calendar</source>
        <translation>달력에 없는 날짜입니다</translation>
    </message>
    <message>
        <source>does not settle which of its numbers are the day and month</source>
        <translation>어느 숫자가 월이고 일인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>Write the year first, as in 2027-01-04 16:00.</source>
        <translation>2027-01-04 16:00처럼 연도부터 적으세요.</translation>
    </message>
    <message>
        <source>is not a day in the calendar when read {order}</source>
        <translation>{order} 순서로 읽으면 달력에 없는 날짜입니다</translation>
    </message>
    <message>
        <source>has no date: Excel has cut the timestamp to minutes and seconds</source>
        <translation>Excel이 분과 초만 남기고 잘라 날짜가 없습니다</translation>
    </message>
    <message>
        <source>is a timestamp that Excel has rounded as if it were a number</source>
        <translation>Excel이 일시를 숫자로 보고 반올림했습니다</translation>
    </message>
    <message>
        <source>has a time zone</source>
        <translation>시간대가 붙어 있습니다</translation>
    </message>
    <message>
        <source>Give the time on the plant&apos;s own clock.</source>
        <translation>공장 현지 시각으로 입력하세요.</translation>
    </message>
    <message>
        <source>is not a whole number</source>
        <translation>정수가 아닙니다</translation>
    </message>
    <message>
        <source>Round it.</source>
        <translation>반올림하세요.</translation>
    </message>
    <message>
        <source>is zero</source>
        <translation>0입니다</translation>
    </message>
    <message>
        <source>Enter 1 or more, or delete the row.</source>
        <translation>1 이상을 입력하거나 행을 삭제하세요.</translation>
    </message>
    <message>
        <source>is more than 100%</source>
        <translation>100%를 넘습니다</translation>
    </message>
    <message>
        <source>Enter a share such as 80% or 0.8.</source>
        <translation>비율을 80% 또는 0.8처럼 입력하세요.</translation>
    </message>
    <message>
        <source>is less than a minute</source>
        <translation>1분보다 짧습니다</translation>
    </message>
    <message>
        <source>Enter the hours, such as 4 or 1.5.</source>
        <translation>4 또는 1.5처럼 시간 단위로 입력하세요.</translation>
    </message>
    <message>
        <source>is not a whole number of minutes</source>
        <translation>분 단위로 떨어지지 않습니다</translation>
    </message>
    <message>
        <source>Round it up to the minute.</source>
        <translation>분 단위로 올림하세요.</translation>
    </message>
    <message>
        <source>could mean hours and minutes, or minutes and seconds</source>
        <translation>시:분인지 분:초인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>Enter the minutes.</source>
        <translation>분 단위로 입력하세요.</translation>
    </message>
    <message>
        <source>is not a number</source>
        <translation>숫자가 아닙니다</translation>
    </message>
    <message>
        <source>Enter digits only, in a cell formatted as a number.</source>
        <translation>숫자 서식의 셀에 숫자만 입력하세요.</translation>
    </message>
    <message>
        <source>is negative</source>
        <translation>음수입니다</translation>
    </message>
    <message>
        <source>Enter 0 or more.</source>
        <translation>0 이상을 입력하세요.</translation>
    </message>
    <message>
        <source>is out of range</source>
        <translation>범위를 벗어났습니다</translation>
    </message>
    <message>
        <source>Enter at most {limit:,}.</source>
        <translation>{limit:,} 이하를 입력하세요.</translation>
    </message>
    <message>
        <source>could mean {thousands:.0f} or {decimals:g}</source>
        <translation>{thousands:.0f}인지 {decimals:g}인지 알 수 없습니다</translation>
    </message>
    <message>
        <source>Write it with no thousands separator.</source>
        <translation>천 단위 구분 기호 없이 입력하세요.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>폴더입니다.</translation>
    </message>
    <message>
        <source>Choose a file in it.</source>
        <translation>그 안의 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>There is no such file in {folder}.</source>
        <translation>{folder} 폴더에 그런 파일이 없습니다.</translation>
    </message>
    <message>
        <source>Check the name.</source>
        <translation>이름을 확인하세요.</translation>
    </message>
    <message>
        <source>Close it in other programs, and check that you may open it.</source>
        <translation>다른 프로그램에서 파일을 닫고, 열 권한이 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>It cannot be read: {reason}.</source>
        <translation>읽을 수 없습니다: {reason}.</translation>
    </message>
    <message>
        <source>No sheet or table was found in it.</source>
        <translation>시트나 표를 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>Open it in Excel and save it as .xlsx.</source>
        <translation>Excel에서 열어 .xlsx로 저장하세요.</translation>
    </message>
    <message>
        <source>It is locked by company DRM.</source>
        <translation>사내 DRM(문서 보안)으로 잠겨 있습니다.</translation>
    </message>
    <message>
        <source>Open it in Excel, copy the cells with their headers, and paste them into the window.</source>
        <translation>Excel에서 열어 머리글과 함께 셀을 복사한 뒤 창에 붙여 넣으세요.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>파일이 비어 있습니다.</translation>
    </message>
    <message>
        <source>Save or copy it again.</source>
        <translation>다시 저장하거나 복사하세요.</translation>
    </message>
    <message>
        <source>Reading {sheet}</source>
        <translation>{sheet} 읽는 중</translation>
    </message>
    <message>
        <source>Reading the rows</source>
        <translation>행 읽는 중</translation>
    </message>
    <message>
        <source>It is neither a workbook nor a table in text.</source>
        <translation>통합 문서도 아니고 텍스트로 된 표도 아닙니다.</translation>
    </message>
    <message>
        <source>If Excel opens it, save it there as .xlsx, or paste its cells into the window.</source>
        <translation>Excel에서 열린다면 .xlsx로 저장하거나 셀을 복사해 창에 붙여 넣으세요.</translation>
    </message>
    <message>
        <source>Line {number:,} is damaged, or the encoding is none of UTF-8, UTF-16, CP949 and Windows-1252.</source>
        <translation>{number:,}번째 줄이 손상되었거나 인코딩이 UTF-8, UTF-16, CP949, Windows-1252 중 어느 것도 아닙니다.</translation>
    </message>
    <message>
        <source>Save it as CSV UTF-8.</source>
        <translation>CSV UTF-8 형식으로 저장하세요.</translation>
    </message>
    <message>
        <source>Counting the rows</source>
        <translation>행 세는 중</translation>
    </message>
    <message>
        <source>Row {number:,} has more columns than a sheet holds.</source>
        <translation>{number:,}행의 열이 시트의 한도를 넘습니다.</translation>
    </message>
    <message>
        <source>It is cut short in the middle of row {number:,}.</source>
        <translation>파일이 {number:,}행 중간에서 잘렸습니다.</translation>
    </message>
    <message>
        <source>Copy or export it again.</source>
        <translation>다시 복사하거나 내보내세요.</translation>
    </message>
    <message>
        <source>Row {number:,} has a stray quotation mark or an overlong cell, or the file is cut short.</source>
        <translation>{number:,}행에 짝이 맞지 않는 따옴표나 너무 긴 셀이 있거나, 파일이 중간에 잘렸습니다.</translation>
    </message>
    <message>
        <source>Correct the row, or export the file again.</source>
        <translation>그 행을 고치거나 파일을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>Export a shorter period.</source>
        <translation>기간을 줄여서 내보내세요.</translation>
    </message>
    <message>
        <source>It is larger than {limit} MB.</source>
        <translation>파일이 {limit} MB보다 큽니다.</translation>
    </message>
    <message>
        <source>It unzips to more than 1 GB.</source>
        <translation>압축을 풀면 1 GB를 넘습니다.</translation>
    </message>
    <message>
        <source>It has more than {limit:,} rows.</source>
        <translation>{limit:,}행을 넘습니다.</translation>
    </message>
    <message>
        <source>It is cut short or damaged.</source>
        <translation>파일이 잘렸거나 손상되었습니다.</translation>
    </message>
    <message>
        <source>It is protected by a password.</source>
        <translation>암호로 보호되어 있습니다.</translation>
    </message>
    <message>
        <source>Open it, and save a copy without the password.</source>
        <translation>파일을 열어 암호 없는 사본을 저장하세요.</translation>
    </message>
    <message>
        <source>Reading the workbook</source>
        <translation>통합 문서 읽는 중</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>압축 푸는 중</translation>
    </message>
    <message>
        <source>It is an archive or a document, not a workbook.</source>
        <translation>통합 문서가 아니라 압축 파일이나 다른 문서입니다.</translation>
    </message>
    <message>
        <source>Unpack it, or choose another.</source>
        <translation>압축을 풀거나 다른 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>is a formula with no saved value</source>
        <translation>저장된 값이 없는 수식입니다</translation>
    </message>
    <message>
        <source>Open the file in Excel and save it.</source>
        <translation>Excel에서 파일을 열어 저장하세요.</translation>
    </message>
    <message>
        <source>is merged with the cell to its left</source>
        <translation>왼쪽 셀과 병합되어 있습니다</translation>
    </message>
    <message>
        <source>is an error value</source>
        <translation>오류 값입니다</translation>
    </message>
    <message>
        <source>Repair the formula, or type the value.</source>
        <translation>수식을 고치거나 값을 직접 입력하세요.</translation>
    </message>
    <message>
        <source>Reading the page</source>
        <translation>페이지 읽는 중</translation>
    </message>
    <message>
        <source>is a formula that Excel has not calculated yet</source>
        <translation>Excel이 아직 계산하지 않은 수식입니다</translation>
    </message>
</context>
</TS>
