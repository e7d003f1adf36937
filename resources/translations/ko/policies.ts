<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>Best</source>
        <translation>최적</translation>
    </message>
    <message>
        <source>what earns most over the whole plan</source>
        <translation>계획 전체에서 이익이 가장 큰 조합</translation>
    </message>
    <message>
        <source>Long run</source>
        <translation>장기 최적</translation>
    </message>
    <message>
        <source>what earns most over the days ahead, when the plan is redone each morning</source>
        <translation>매일 아침 재계획할 때 앞으로 며칠간 이익이 가장 큰 조합</translation>
    </message>
    <message>
        <source>Paper&apos;s rule</source>
        <translation>논문 규칙</translation>
    </message>
    <message>
        <source>the greatest index I</source>
        <translation>지수 I가 가장 큰 제품</translation>
    </message>
    <message>
        <source>Stock first</source>
        <translation>재고 우선</translation>
    </message>
    <message>
        <source>the most stock</source>
        <translation>재고가 가장 많은 제품</translation>
    </message>
    <message>
        <source>Value first</source>
        <translation>원가 우선</translation>
    </message>
    <message>
        <source>the greatest unit saving</source>
        <translation>제조원가가 가장 높은 제품</translation>
    </message>
    <message>
        <source>Searching for a better plan</source>
        <translation>더 나은 계획 찾는 중</translation>
    </message>
    <message>
        <source>The optimiser failed. This plan is valid and earns as much as any rule&apos;s, but may not be the best.</source>
        <translation>최적화에 실패했습니다. 이 계획은 유효하고 이익도 어느 규칙 못지않지만 최적이 아닐 수 있습니다.</translation>
    </message>
    <message>
        <source>The policy {policy} broke a rule. {finding}</source>
        <translation>{policy} 정책이 규칙을 어겼습니다. {finding}</translation>
    </message>
    <message>
        <source>Weighing today against the days ahead</source>
        <translation>오늘과 이후의 이익 비교 중</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>계획 중</translation>
    </message>
    <message>
        <source>The plan is too large for {policy} to weigh in {seconds:g} s, so this is the plan of best.</source>
        <translation>계획이 너무 커서 {policy} 정책으로는 {seconds:g}초 안에 계산할 수 없어 최적 정책으로 계획했습니다.</translation>
    </message>
    <message>
        <source>{policy} failed ({kind}: {failure}), so this is the plan of best.</source>
        <translation>{policy} 정책이 실패하여({kind}: {failure}) 최적 정책으로 계획했습니다.</translation>
    </message>
    <message>
        <source>the first plan does not fit the optimiser&apos;s model</source>
        <translation>첫 계획이 최적화 모델에 맞지 않습니다</translation>
    </message>
    <message>
        <source>HiGHS ended with the status “{status}”</source>
        <translation>HiGHS가 “{status}” 상태로 끝났습니다</translation>
    </message>
    <message>
        <source>HiGHS reported an error</source>
        <translation>HiGHS에서 오류가 발생했습니다</translation>
    </message>
    <message>
        <source>a plan gains {gain:.2f}, which is over the bound, {bound:.2f}</source>
        <translation>계획의 이익 증가분({gain:.2f})이 상한({bound:.2f})을 넘습니다</translation>
    </message>
</context>
</TS>
