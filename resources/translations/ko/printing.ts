<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>Ovens with rework, {span}</source>
        <translation>재작업 설비, {span}</translation>
    </message>
    <message>
        <source>{title} (continued)</source>
        <translation>{title} (계속)</translation>
    </message>
    <message>
        <source>* forecast rejects, not counted yet.  Grey times are another shift&apos;s.  A lot that starts after its Latest start delays an order, unless the oven&apos;s later lots are left out.</source>
        <translation>* 아직 실측하지 않은 예상 불량.  회색 시각은 다른 교대의 작업.  최종 투입 시각보다 늦게 시작하면, 그 설비의 뒤 로트를 빼지 않는 한 주문이 지연됩니다.</translation>
    </message>
    <message>
        <source>Black: rework.  Grey: orders.  Crossed: downtime.  Black lines: shift changes.</source>
        <translation>검정: 재작업.  회색: 주문.  X 표시: 비가동.  검은 선: 교대 시각.</translation>
    </message>
    <message>
        <source>Laying out the pages</source>
        <translation>페이지 배치 중</translation>
    </message>
    <message>
        <source>No rework is planned</source>
        <translation>계획된 재작업이 없습니다</translation>
    </message>
    <message>
        <source>Plan of {time}</source>
        <translation>{time} 계획</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>인쇄 중</translation>
    </message>
    <message>
        <source>Page {number} of {total}</source>
        <translation>{number} / {total}쪽</translation>
    </message>
    <message>
        <source>Rework work list</source>
        <translation>재작업 지시서</translation>
    </message>
    <message>
        <source>MBT Planner did not write that file. Use another name.</source>
        <translation>MBT Planner가 만든 파일이 아닙니다. 다른 이름을 사용하세요.</translation>
    </message>
    <message>
        <source>Its name must end in .pdf.</source>
        <translation>파일 이름은 .pdf로 끝나야 합니다.</translation>
    </message>
    <message>
        <source>Qt could not make the PDF.</source>
        <translation>Qt가 PDF를 만들지 못했습니다.</translation>
    </message>
    <message>
        <source>No font on this computer can print {names}. Install one that can, such as Noto Sans CJK.</source>
        <translation>이 컴퓨터에는 {names}을(를) 인쇄할 수 있는 글꼴이 없습니다. Noto Sans CJK 같은 글꼴을 설치하세요.</translation>
    </message>
    <message>
        <source>Started at</source>
        <translation>실제 시작</translation>
    </message>
    <message>
        <source>Units in</source>
        <translation>투입 수량</translation>
    </message>
    <message>
        <source>Good units</source>
        <translation>양품 수량</translation>
    </message>
    <message>
        <source>Initials</source>
        <translation>작업자</translation>
    </message>
    <message>
        <source>Oven setup</source>
        <translation>설비 준비</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>최종 투입 시각</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Oven</source>
        <translation>설비</translation>
    </message>
    <message>
        <source>Rework lot</source>
        <translation>재작업 로트</translation>
    </message>
    <message>
        <source>Product, units</source>
        <translation>제품, 수량</translation>
    </message>
    <message>
        <source>DO NOT RUN before the planner has seen to this: {remark}</source>
        <translation>투입 금지(계획 담당자 조치 필요): {remark}</translation>
    </message>
    <message>
        <source>Rework for the shift of {span}</source>
        <translation>재작업 지시서: {span} 교대</translation>
    </message>
    <message>
        <source>{title} ({number} of {total})</source>
        <translation>{title} ({number}/{total})</translation>
    </message>
    <message>
        <source>nothing that is ready</source>
        <translation>투입 가능한 재고 없음</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <translation>메모: {note}</translation>
    </message>
    <message>
        <source>From, oldest first:  {sources}</source>
        <translation>원천(오래된 순):  {sources}</translation>
    </message>
    <message>
        <source>{lot}, continued</source>
        <translation>{lot} (계속)</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>재고</translation>
    </message>
</context>
</TS>
