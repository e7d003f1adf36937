<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>Replaying</source>
        <translation>재현 중</translation>
    </message>
    <message>
        <source>No order that ends in the plan ({span}) has counted Rejects, so there is nothing to replay.</source>
        <translation>계획 기간({span}) 안에 끝나는 주문에 실측 불량 수량이 없어 재현할 수 없습니다.</translation>
    </message>
    <message>
        <source>Use a past schedule, and give each order&apos;s Bin0 + Bin2 count in a Rejects column.</source>
        <translation>지난 일정을 사용하고, 불량 수량 열에 주문별 Bin0 + Bin2 수량을 입력하세요.</translation>
    </message>
    <message>
        <source>{oven} at {time}</source>
        <translation>{oven} {time}</translation>
    </message>
    <message>
        <source>Rejects is blank for {orders}, so the forecast stands in: {names}.</source>
        <translation>{orders}의 불량 수량이 비어 있어 예상값을 사용합니다: {names}.</translation>
    </message>
    <message>
        <source>At 1 planning time, first on {time}: {notice}</source>
        <translation>계획 시점 1회({time}): {notice}</translation>
    </message>
    <message>
        <source>At {number:,} planning times, first on {time}: {notice}</source>
        <translation>계획 시점 {number:,}회(처음은 {time}): {notice}</translation>
    </message>
    <message>
        <source>The replay plans afresh, without the 1 unpinned lot in Rework.</source>
        <translation>재현은 재작업 표의 고정하지 않은 로트 1개를 빼고 새로 계획합니다.</translation>
    </message>
    <message>
        <source>The replay plans afresh, without the {number:,} unpinned lots in Rework.</source>
        <translation>재현은 재작업 표의 고정하지 않은 로트 {number:,}개를 빼고 새로 계획합니다.</translation>
    </message>
    <message>
        <source>The look-ahead ends {length} before the next planning time, so no rework is planned for then.</source>
        <translation>참조 범위가 다음 계획 시점보다 {length} 먼저 끝나므로 그동안에는 재작업을 배정하지 않습니다.</translation>
    </message>
    <message>
        <source>Each of the {schedules} schedules lasts {days} days on the generator&apos;s small line: both ovens run all three products, and stand idle for 9 hours on average after about one order in six.</source>
        <translation>일정 {schedules}개는 각각 생성기의 소형 라인에서 {days}일간 이어집니다. 설비 2대 모두 세 제품을 작업하며, 주문 6건 중 1건꼴로 평균 9시간의 유휴가 뒤따릅니다.</translation>
    </message>
    <message>
        <source>Burn-in takes 3, 4 and 6 hours, dealt to the products afresh for each schedule.</source>
        <translation>번인 시간은 3, 4, 6시간이며 일정마다 제품에 새로 배정합니다.</translation>
    </message>
    <message>
        <source>A lot holds {least:,} to {most:,} units. Each product opens with 0.2 to 4 full lots.</source>
        <translation>로트 수량은 {least:,}~{most:,}개입니다. 제품별 기초 재고는 0.2~4로트 분량입니다.</translation>
    </message>
    <message>
        <source>A change of product takes 45 to 150 minutes, and the same product 30. Lead is 90 minutes, Guard 15.</source>
        <translation>준비시간은 제품 교체 시 45~150분, 동일 제품은 30분입니다. 사전 준비는 90분, 안전 여유는 15분입니다.</translation>
    </message>
    <message>
        <source>Rejects are exactly 5% of each order, and known in advance. Rework yield is 80%.</source>
        <translation>불량은 주문마다 정확히 5%이며 미리 알고 있습니다. 수율은 80%입니다.</translation>
    </message>
    <message>
        <source>The paper&apos;s unit of time is a minute. Its lists of three costs go to the products in the same order.</source>
        <translation>논문의 시간 단위는 분으로 봅니다. 세 개씩 나열된 비용은 같은 순서로 제품에 배정합니다.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no cost differs</comment>
        <translation>없음</translation>
    </message>
    <message>
        <source>Saving</source>
        <comment>of one unit</comment>
        <translation>제조원가</translation>
    </message>
    <message>
        <source>Lot cost</source>
        <translation>재작업 비용</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>재고 비용</translation>
    </message>
    <message>
        <source>Saving, holding</source>
        <translation>제조원가, 재고 비용</translation>
    </message>
    <message>
        <source>Saving, lot cost</source>
        <translation>제조원가, 재작업 비용</translation>
    </message>
    <message>
        <source>Which costs differ between products</source>
        <translation>제품별로 다른 비용</translation>
    </message>
    <message>
        <source>Step in unit saving between products</source>
        <translation>제품 간 제조원가 차이</translation>
    </message>
    <message>
        <source>Step in holding cost between products (× 0.00001)</source>
        <translation>제품 간 재고 비용 차이 (× 0.00001)</translation>
    </message>
    <message>
        <source>Step in lot cost between products</source>
        <translation>제품 간 재작업 비용 차이</translation>
    </message>
    <message>
        <source>Running the study</source>
        <translation>논문 실험 실행 중</translation>
    </message>
    <message>
        <source>{folder} is a file. Give a folder for the study.</source>
        <translation>{folder}: 폴더가 아니라 파일입니다. 논문 실험을 저장할 폴더를 지정하세요.</translation>
    </message>
    <message>
        <source>{file} was not written by the study. Move it, or choose another folder.</source>
        <translation>{file} 파일은 논문 실험이 만든 것이 아닙니다. 파일을 옮기거나 다른 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>The paper does not say how its habits fill a window. In the rows that begin with “Habits”, they ignore Min lot, or stop after one product or one lot, or name a product before asking whether it fits. The rule always runs as described, and the measure is the paper&apos;s score.</source>
        <translation>논문에는 기존 방식이 여유 구간을 어떻게 채우는지 나와 있지 않습니다. “기존 방식”으로 시작하는 행에서는 최소 수량을 무시하거나, 한 제품 또는 한 로트만 넣거나, 들어가는지 보기 전에 제품부터 정합니다. 논문 규칙은 항상 논문대로 실행하며, 척도는 논문의 점수입니다.</translation>
    </message>
    <message>
        <source>Habits: part-filled lots</source>
        <translation>기존 방식: 미달 로트 허용</translation>
    </message>
    <message>
        <source>Habits: one product a window</source>
        <translation>기존 방식: 구간당 한 제품</translation>
    </message>
    <message>
        <source>Habits: part-filled, one product</source>
        <translation>기존 방식: 미달 로트, 한 제품</translation>
    </message>
    <message>
        <source>Habits: one lot a window</source>
        <translation>기존 방식: 구간당 한 로트</translation>
    </message>
    <message>
        <source>Habits: the favourite or nothing</source>
        <translation>기존 방식: 1순위 제품만</translation>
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
        <source>Table {number}: {title}</source>
        <translation>표 {number}: {title}</translation>
    </message>
    <message>
        <source>Figure {number}</source>
        <translation>그림 {number}</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>논문 발표값</translation>
    </message>
    <message>
        <source>The paper&apos;s score, here</source>
        <translation>이 실험의 논문 점수</translation>
    </message>
    <message>
        <source>True profit, here</source>
        <translation>이 실험의 실제 이익</translation>
    </message>
    <message>
        <source>Setting</source>
        <comment>of an experiment</comment>
        <translation>조건</translation>
    </message>
    <message>
        <source>Rule&apos;s lead</source>
        <translation>논문 규칙의 우위</translation>
    </message>
    <message>
        <source>Reading</source>
        <comment>of the paper</comment>
        <translation>해석</translation>
    </message>
    <message>
        <source>Over {habit}</source>
        <translation>{habit} 대비</translation>
    </message>
    <message>
        <source>Over the better habit</source>
        <translation>더 나은 기존 방식 대비</translation>
    </message>
    <message>
        <source>The rule&apos;s margin in Table 3</source>
        <translation>표 3에서 논문 규칙의 우위</translation>
    </message>
    <message>
        <source>In the paper, its rule scores {published_stock} over stock-first and {published_value} over value-first. On these synthetic schedules it scores {stock} and {value}. In true profit, best earns {best} over the rule.</source>
        <translation>논문에서 논문 규칙의 점수는 재고 우선 대비 {published_stock}, 원가 우선 대비 {published_value}입니다. 이 가상의 일정에서는 각각 {stock}, {value}입니다. 실제 이익은 최적 정책이 논문 규칙 대비 {best}입니다.</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} ~ {high}</translation>
    </message>
</context>
</TS>
