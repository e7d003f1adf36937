<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>No way to run it sooner was found.</source>
        <translation>더 일찍 작업할 방법을 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>Running {units:,} on {oven}, {time}, changes the gain by {change}{losses}.</source>
        <translation>{time}에 {oven} 설비에서 {units:,}개를 작업하면 이익 증가분이 {change}만큼 바뀝니다{losses}.</translation>
    </message>
    <message>
        <source>Looking for room</source>
        <translation>자리 찾는 중</translation>
    </message>
    <message>
        <source>Under 1 day</source>
        <translation>1일 미만</translation>
    </message>
    <message>
        <source>1–3 days</source>
        <translation>1–3일</translation>
    </message>
    <message>
        <source>3–7 days</source>
        <translation>3–7일</translation>
    </message>
    <message>
        <source>7–14 days</source>
        <translation>7–14일</translation>
    </message>
    <message>
        <source>Over 14 days</source>
        <translation>14일 초과</translation>
    </message>
    <message>
        <source>Age unknown</source>
        <translation>기간 미상</translation>
    </message>
    <message>
        <source>{units:,} {product} wait longer than Max wait, {days:g} days. The first of them pass it on {time}.</source>
        <translation>{product} {units:,}개가 최대 대기 {days:g}일을 넘깁니다. {time}부터 넘기기 시작합니다.</translation>
    </message>
    <message>
        <source>no order delayed</source>
        <translation>주문 지연 없음</translation>
    </message>
    <message>
        <source>setup times missing: orders may be delayed</source>
        <translation>준비시간 없음: 주문 지연 가능</translation>
    </message>
    <message>
        <source>times assumed: orders may be delayed</source>
        <translation>가정한 시간: 주문 지연 가능</translation>
    </message>
    <message>
        <source>orders may be delayed</source>
        <translation>주문 지연 가능</translation>
    </message>
    <message>
        <source>Of the {units:,} good {product} needed by {time}, the plan gives {covered:,}.</source>
        <translation>{time}까지 필요한 {product} 양품 {units:,}개 중 {covered:,}개만 확보됩니다.</translation>
    </message>
    <message>
        <source>order {lot}</source>
        <translation>주문 {lot}</translation>
    </message>
    <message>
        <source>the {product} order</source>
        <translation>{product} 주문</translation>
    </message>
    <message>
        <source>downtime ({reason})</source>
        <translation>비가동({reason})</translation>
    </message>
    <message>
        <source>downtime</source>
        <translation>비가동</translation>
    </message>
    <message>
        <source>rework lot {name}</source>
        <translation>재작업 로트 {name}</translation>
    </message>
    <message>
        <source>there are no board sets</source>
        <translation>보드 세트가 없음</translation>
    </message>
    <message>
        <source>the only board set is in use {span}</source>
        <translation>하나뿐인 보드 세트가 {span} 사용 중</translation>
    </message>
    <message>
        <source>all {sets} board sets are in use {span}</source>
        <translation>보드 세트 {sets}개 모두 {span} 사용 중</translation>
    </message>
    <message>
        <source>{oven} cannot run {product}: Capacity has no row for it in group {group}.</source>
        <translation>{oven} 설비에서는 {product} 제품을 작업할 수 없습니다. 용량에 {group} 설비군의 행이 없습니다.</translation>
    </message>
    <message>
        <source>It holds {units}; Max lot on {oven} is {limit:,}.</source>
        <translation>수량이 {units}입니다. {oven} 설비의 최대 수량은 {limit:,}개입니다.</translation>
    </message>
    <message>
        <source>It holds {units}; Min lot on {oven} is {limit:,}.</source>
        <translation>수량이 {units}입니다. {oven} 설비의 최소 수량은 {limit:,}개입니다.</translation>
    </message>
    <message>
        <source>{oven} is kept free {span}.</source>
        <translation>{oven} 설비는 {span} 동안 비워 둡니다.</translation>
    </message>
    <message>
        <source>Prepare it now: it starts {notice} min into the plan, and preparing takes {lead} min.</source>
        <translation>지금 준비하세요. 계획 시작 {notice}분 후에 투입되는데 준비에 {lead}분이 걸립니다.</translation>
    </message>
    <message>
        <source>It overlaps {other} on {oven}, {span}.</source>
        <translation>{oven} 설비의 다른 작업과 겹칩니다: {other}, {span}.</translation>
    </message>
    <message>
        <source>It ends on {end}, after the plan&apos;s end, {limit}.</source>
        <translation>{end}에 끝나므로 계획 종료({limit})를 넘깁니다.</translation>
    </message>
    <message>
        <source>Check that {oven} is free: the schedule has nothing on it before this lot.</source>
        <translation>{oven} 설비가 비어 있는지 확인하세요. 일정에 이 로트 앞의 작업이 없습니다.</translation>
    </message>
    <message>
        <source>Check that {oven} is free: the schedule has nothing on it after this lot.</source>
        <translation>{oven} 설비가 비어 있는지 확인하세요. 일정에 이 로트 뒤의 작업이 없습니다.</translation>
    </message>
    <message>
        <source>the plan&apos;s start</source>
        <translation>계획 시작</translation>
    </message>
    <message>
        <source>It needs {setup} min of setup after {after} and has {has}. The earliest start is {start}.</source>
        <translation>{after} 이후 준비시간 {setup}분이 필요한데 {has}분뿐입니다. 가장 이른 시작은 {start}입니다.</translation>
    </message>
    <message>
        <source>It would delay {order} by {late} min: the setup takes {setup} and {left} are left.</source>
        <translation>{order} 작업이 {late}분 지연됩니다. 준비시간은 {setup}분인데 {left}분만 남습니다.</translation>
    </message>
    <message>
        <source>It leaves {left} of the {guard} min of Guard before {order}.</source>
        <translation>{order} 앞의 안전 여유 {guard}분 중 {left}분만 남습니다.</translation>
    </message>
    <message>
        <source>It may delay {order}: no setup time from {before} to {after} is given.</source>
        <translation>{order} 작업이 지연될 수 있습니다. {before} → {after} 준비시간이 없습니다.</translation>
    </message>
    <message>
        <source> There is enough on {time}.</source>
        <translation> {time}부터 충분합니다.</translation>
    </message>
    <message>
        <source>It needs {units:,} {product} and has {ready:,} ready at its start.</source>
        <translation>{product} {units:,}개가 필요한데 시작 시점의 투입 가능 재고는 {ready:,}개입니다.</translation>
    </message>
    <message>
        <source>It has no {product} boards: {why}.</source>
        <translation>{product} 보드가 없습니다: {why}.</translation>
    </message>
    <message>
        <source>It started before the plan and holds up {order} by {late} min.</source>
        <translation>계획 전에 시작한 로트로, {order} 작업을 {late}분 지연시킵니다.</translation>
    </message>
    <message>
        <source>Mon Tue Wed Thu Fri Sat Sun</source>
        <translation>월 화 수 목 금 토 일</translation>
    </message>
    <message>
        <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
        <translation>1 2 3 4 5 6 7 8 9 10 11 12</translation>
    </message>
    <message>
        <source>{weekday} {day} {month}</source>
        <translation>{month}/{day}({weekday})</translation>
    </message>
    <message>
        <source>{weekday} {day}</source>
        <translation>{day}일({weekday})</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes}분</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours}시간 {minutes}분</translation>
    </message>
    <message>
        <source>{hours} h</source>
        <translation>{hours}시간</translation>
    </message>
    <message>
        <source>Rework yield is taken as 80% for {names}.</source>
        <translation>수율을 80%로 적용합니다: {names}.</translation>
    </message>
    <message>
        <source>Rework rate is taken as 5% for {names}.</source>
        <translation>발생률을 5%로 적용합니다: {names}.</translation>
    </message>
    <message>
        <source>Lot cost is taken as 0 for {names}.</source>
        <translation>재작업 비용을 0으로 적용합니다: {names}.</translation>
    </message>
    <message>
        <source>Holding cost is taken as 0 for {names}.</source>
        <translation>재고 비용을 0으로 적용합니다: {names}.</translation>
    </message>
    <message>
        <source>Lot forming</source>
        <translation>로트 구성</translation>
    </message>
    <message>
        <source>Tray sorting</source>
        <translation>트레이 정렬</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>이송</translation>
    </message>
    <message>
        <source>DC test</source>
        <translation>DC 테스트</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>안전 여유</translation>
    </message>
    <message>
        <source>Default setup</source>
        <translation>기본 준비시간</translation>
    </message>
    <message>
        <source>Same-product setup</source>
        <translation>동일 제품 준비시간</translation>
    </message>
    <message>
        <source>Board turnaround</source>
        <translation>보드 회수</translation>
    </message>
    <message>
        <source>Setup times are assumed from the schedule&apos;s changeovers. A longer real one may delay an order.</source>
        <translation>준비시간은 일정의 제품 교체 간격으로 가정한 값입니다. 실제가 더 길면 주문이 지연될 수 있습니다.</translation>
    </message>
    <message>
        <source>Burn-in time is assumed from the schedule for {names}. A longer real one may delay an order.</source>
        <translation>번인 시간을 일정에서 가정했습니다: {names}. 실제가 더 길면 주문이 지연될 수 있습니다.</translation>
    </message>
    <message>
        <source>Unit saving is assumed for {names}, so the money shown rests on assumed prices.</source>
        <translation>제조원가를 가정했습니다: {names}. 표시된 금액은 가정한 가격에 따른 것입니다.</translation>
    </message>
    <message>
        <source>Lot sizes are assumed from the schedule for {names}.</source>
        <translation>로트 수량을 일정에서 가정했습니다: {names}.</translation>
    </message>
    <message>
        <source>The group is assumed from the schedule for {names}.</source>
        <translation>설비군을 일정에서 가정했습니다: {names}.</translation>
    </message>
    <message>
        <source>Confirm it in Plant data, or clear the Assumed column of the export.</source>
        <translation>기준 정보에서 확인하거나, 내보낸 파일의 가정 열을 비우세요.</translation>
    </message>
    <message>
        <source>No Plan start is given, so the earliest Start, {start}, is used. If Stock was counted later than that, some rejects are counted twice. State Plan start in Settings, or pass --from.</source>
        <translation>계획 시작이 없어 가장 이른 시작({start})을 사용합니다. 재고를 그 뒤에 실측했다면 일부 불량이 두 번 계산됩니다. 설정에 계획 시작을 입력하거나 --from을 지정하세요.</translation>
    </message>
    <message>
        <source>No setup times are given, so rework is packed right up to the next order and may delay it. Fill in Setups, or Default setup in Settings.</source>
        <translation>준비시간이 없어 재작업이 다음 주문 직전까지 배치되며, 주문이 지연될 수 있습니다. 준비시간 또는 설정의 기본 준비시간을 입력하세요.</translation>
    </message>
    <message>
        <source>Stock was not counted: {units} carried forward from an earlier plan.</source>
        <translation>재고를 실측하지 않았습니다. 이전 계획에서 {units}를 이월했습니다.</translation>
    </message>
    <message>
        <source>No Plan end is given, so the latest End, {end}, is used.</source>
        <translation>계획 종료가 없어 가장 늦은 종료({end})를 사용합니다.</translation>
    </message>
    <message>
        <source>Not in Settings, so taken as 0 minutes: {names}.</source>
        <translation>설정에 없어 0분으로 적용합니다: {names}.</translation>
    </message>
    <message>
        <source>Start includes setup is not in Settings, so each Start is taken as the start of burn-in.</source>
        <translation>설정에 &apos;시작에 준비시간 포함&apos;이 없어 각 시작을 번인 시작으로 봅니다.</translation>
    </message>
    <message>
        <source>{product} in {group}</source>
        <translation>{group}의 {product}</translation>
    </message>
    <message>
        <source>Min lot is taken as 85% of Max lot for {names}.</source>
        <translation>최소 수량을 최대 수량의 85%로 적용합니다: {names}.</translation>
    </message>
    <message>
        <source>End is taken as the start of burn-in plus the burn-in time for {orders}.</source>
        <translation>{orders}의 종료는 번인 시작에 번인 시간을 더한 값으로 적용합니다.</translation>
    </message>
    <message>
        <source>On {oven}, {starting} starts on {time}, before {running} has ended. The oven counts as busy until both end.</source>
        <translation>{oven} 설비에서 {running} 종료 전인 {time}에 {starting} 작업이 시작됩니다. 둘 다 끝날 때까지 설비가 사용 중인 것으로 봅니다.</translation>
    </message>
    <message>
        <source> Further overlaps on this oven: {number:,}.</source>
        <translation> 이 설비의 다른 겹침: {number:,}건.</translation>
    </message>
    <message>
        <source>The stretch must end after it starts.</source>
        <translation>구간의 종료는 시작보다 늦어야 합니다.</translation>
    </message>
    <message>
        <source>{lot} has started there. Move or delete it first.</source>
        <translation>그 자리에서 {lot} 로트가 이미 시작되었습니다. 먼저 옮기거나 삭제하세요.</translation>
    </message>
    <message>
        <source>{lot} is pinned there. Move or delete it first.</source>
        <translation>그 자리에 {lot} 로트가 고정되어 있습니다. 먼저 옮기거나 삭제하세요.</translation>
    </message>
    <message>
        <source>{lot} has started, so only its note can change.</source>
        <translation>{lot} 로트는 이미 시작되어 메모만 바꿀 수 있습니다.</translation>
    </message>
    <message>
        <source>It would start before the plan does, {start}.</source>
        <translation>계획 시작({start})보다 먼저 시작하게 됩니다.</translation>
    </message>
    <message>
        <source>A lot holds at least one unit.</source>
        <translation>로트의 수량은 1개 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>Explaining</source>
        <translation>근거 계산 중</translation>
    </message>
    <message>
        <source>A lot holds at least one unit. If it did not run, delete it.</source>
        <translation>로트의 수량은 1개 이상이어야 합니다. 작업하지 않았다면 삭제하세요.</translation>
    </message>
    <message>
        <source>{good:,} good units cannot come out of {units:,}.</source>
        <translation>{units:,}개에서 양품 {good:,}개가 나올 수 없습니다.</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>계획</translation>
    </message>
    <message>
        <source>started</source>
        <translation>시작됨</translation>
    </message>
    <message>
        <source>done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>The open plan starts on {old}, so what continues it cannot start earlier, on {new}.</source>
        <translation>열려 있는 계획이 {old}에 시작하므로, 이어지는 계획을 그보다 이른 {new}에 시작할 수 없습니다.</translation>
    </message>
    <message>
        <source>The plan must start before it ends, on {end}.</source>
        <translation>계획은 종료({end}) 전에 시작해야 합니다.</translation>
    </message>
    <message>
        <source>needs {needs:,} min, has {has:,}</source>
        <translation>{needs:,}분 필요, {has:,}분 있음</translation>
    </message>
    <message>
        <source>{ready:,} ready of {min_lot:,}; never enough in this plan</source>
        <translation>{min_lot:,}개 중 {ready:,}개 투입 가능, 이 계획 안에서는 부족</translation>
    </message>
    <message>
        <source>{ready:,} ready of {min_lot:,}; enough on {time}</source>
        <translation>{min_lot:,}개 중 {ready:,}개 투입 가능, {time}부터 충분</translation>
    </message>
    <message>
        <source>kept free {span}</source>
        <translation>{span} 비워 둠</translation>
    </message>
    <message>
        <source>no window is long enough</source>
        <translation>충분히 긴 여유 구간이 없음</translation>
    </message>
    <message>
        <source>the stock is under Min lot</source>
        <translation>재고가 최소 수량 미만</translation>
    </message>
    <message>
        <source>no board set is free</source>
        <translation>쓸 수 있는 보드 세트가 없음</translation>
    </message>
    <message>
        <source>other lots outbid it for every window</source>
        <translation>모든 여유 구간을 이익이 더 큰 로트가 차지함</translation>
    </message>
    <message>
        <source>there is room, but the policy passed over it</source>
        <translation>자리는 있으나 정책이 선택하지 않음</translation>
    </message>
    <message>
        <source>setup in</source>
        <translation>투입 준비</translation>
    </message>
    <message>
        <source>burn-in</source>
        <translation>번인</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>유휴</translation>
    </message>
    <message>
        <source>guard</source>
        <translation>안전 여유</translation>
    </message>
    <message>
        <source>setup out</source>
        <translation>다음 주문 준비</translation>
    </message>
    <message>
        <source>drawn before the plan</source>
        <translation>계획 전 투입</translation>
    </message>
    <message>
        <source>stock, estimated</source>
        <translation>재고(추정)</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>재고</translation>
    </message>
    <message>
        <source>forecast rejects</source>
        <translation>예상 불량</translation>
    </message>
    <message>
        <source>counted rejects</source>
        <translation>실측 불량</translation>
    </message>
    <message>
        <source>{name} (your pin, {product} on {oven})</source>
        <translation>{name}(고정, {oven}의 {product})</translation>
    </message>
    <message>
        <source>{name} ({product} on {oven})</source>
        <translation>{name}({oven}의 {product})</translation>
    </message>
    <message>
        <source>{lot} is dropped</source>
        <translation>{lot} 제외</translation>
    </message>
    <message>
        <source>{lot} loses {units:,} units</source>
        <translation>{lot} {units:,}개 감소</translation>
    </message>
    <message>
        <source>{lot} has started, so it cannot be replaced.</source>
        <translation>{lot} 로트는 이미 시작되어 바꿀 수 없습니다.</translation>
    </message>
    <message>
        <source>It would break a pin. {error}</source>
        <translation>고정된 로트가 규칙을 어기게 됩니다. {error}</translation>
    </message>
    <message>
        <source>{number:,} unit</source>
        <translation>{number:,}개</translation>
    </message>
    <message>
        <source>{number:,} units</source>
        <translation>{number:,}개</translation>
    </message>
    <message>
        <source>{number:,} lot</source>
        <translation>로트 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} lots</source>
        <translation>로트 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} order</source>
        <translation>주문 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} orders</source>
        <translation>주문 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} pin</source>
        <translation>고정 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} pins</source>
        <translation>고정 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} error</source>
        <translation>오류 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} errors</source>
        <translation>오류 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} warning</source>
        <translation>경고 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} warnings</source>
        <translation>경고 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} problem</source>
        <translation>문제 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} problems</source>
        <translation>문제 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} row</source>
        <translation>{number:,}행</translation>
    </message>
    <message>
        <source>{number:,} rows</source>
        <translation>{number:,}행</translation>
    </message>
    <message>
        <source>{number:,} oven</source>
        <translation>설비 {number:,}대</translation>
    </message>
    <message>
        <source>{number:,} ovens</source>
        <translation>설비 {number:,}대</translation>
    </message>
    <message>
        <source>{number:,} group</source>
        <translation>설비군 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} groups</source>
        <translation>설비군 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} reject</source>
        <translation>불량 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} rejects</source>
        <translation>불량 {number:,}개</translation>
    </message>
    <message>
        <source>{number:,} downtime</source>
        <translation>비가동 {number:,}건</translation>
    </message>
    <message>
        <source>{number:,} downtimes</source>
        <translation>비가동 {number:,}건</translation>
    </message>
    <message>
        <source>{names} and {more:,} more</source>
        <translation>{names} 외 {more:,}개</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>주의</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>경고</translation>
    </message>
</context>
</TS>
