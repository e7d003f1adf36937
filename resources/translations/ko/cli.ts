<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
<context>
    <name></name>
    <message>
        <source>The worked example, on 2 ovens</source>
        <translation>계산 예제, 설비 2대</translation>
    </message>
    <message>
        <source>Three days on 40 ovens</source>
        <translation>3일, 설비 40대</translation>
    </message>
    <message>
        <source>A week on 80 ovens</source>
        <translation>일주일, 설비 80대</translation>
    </message>
    <message>
        <source>A tight month on 120 ovens</source>
        <translation>빠듯한 한 달, 설비 120대</translation>
    </message>
    <message>
        <source>Qt needs system libraries that are missing: {libraries}.
On Debian or Ubuntu, install them with: sudo apt-get install {packages}</source>
        <translation>Qt에 필요한 시스템 라이브러리가 없습니다: {libraries}.
Debian이나 Ubuntu에서는 다음 명령으로 설치하세요: sudo apt-get install {packages}</translation>
    </message>
    <message>
        <source>There is no screen for the window: DISPLAY is not set. The plan command needs none.</source>
        <translation>DISPLAY가 설정되지 않아 창을 띄울 화면이 없습니다. plan 명령은 화면 없이 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Fill the slack with rework, keeping the lots that are pinned or have started.</source>
        <translation>고정했거나 시작된 로트는 그대로 두고 여유시간에 재작업을 배정합니다.</translation>
    </message>
    <message>
        <source>Judge and price the Rework sheet as it stands.</source>
        <translation>재작업 시트를 있는 그대로 점검하고 금액을 계산합니다.</translation>
    </message>
    <message>
        <source>Live through a past schedule, planning again each morning with what was known then.</source>
        <translation>매일 아침 그때 알던 정보로 재계획하며 지난 일정을 재현합니다.</translation>
    </message>
    <message>
        <source>Repeat the paper&apos;s experiments on synthetic schedules.</source>
        <translation>가상의 일정으로 논문 실험을 반복합니다.</translation>
    </message>
    <message>
        <source>Write a workbook to fill in.</source>
        <translation>입력용 통합 문서 양식을 만듭니다.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 the plan has an error; 2 the input or the save was refused.</source>
        <translation>종료 코드: 0 완료, 1 계획에 오류 있음, 2 입력 또는 저장 거부.</translation>
    </message>
    <message>
        <source>the language of messages</source>
        <translation>메시지의 언어</translation>
    </message>
    <message>
        <source>Fits rework into the slack of a burn-in schedule. With no command, it opens the window.</source>
        <translation>번인 일정의 여유시간에 재작업을 배정합니다. 명령 없이 실행하면 창을 엽니다.</translation>
    </message>
    <message>
        <source>commands, each with its own --help:
{commands}</source>
        <translation>명령(명령마다 --help가 있습니다):
{commands}</translation>
    </message>
    <message>
        <source>a file that does not exist yet</source>
        <translation>새로 만들 파일</translation>
    </message>
    <message>
        <source>default: %(default)s</source>
        <translation>기본값: %(default)s</translation>
    </message>
    <message>
        <source>the longest that a search may take</source>
        <translation>탐색 제한 시간(초)</translation>
    </message>
    <message>
        <source>save the plan as a workbook</source>
        <translation>계획을 통합 문서로 저장</translation>
    </message>
    <message>
        <source>write the work list and the Gantt as a PDF</source>
        <translation>작업 지시서와 간트 차트를 PDF로 저장</translation>
    </message>
    <message>
        <source>add the work list, sources, results, ageing and needs</source>
        <translation>작업 지시서, 원천, 실적, 장기 재고, 긴급 소요도 출력</translation>
    </message>
    <message>
        <source>print one JSON object in place of the table</source>
        <translation>표 대신 JSON 객체 하나를 출력</translation>
    </message>
    <message>
        <source>workbooks or CSV, merged into one plan</source>
        <translation>통합 문서 또는 CSV(여러 개면 한 계획으로 합침)</translation>
    </message>
    <message>
        <source>use a synthetic sample: %(choices)s (default: %(const)s)</source>
        <translation>가상의 예제 사용: %(choices)s (기본값: %(const)s)</translation>
    </message>
    <message>
        <source>when Stock was counted, such as 2027-01-04T06:00; overrides Plan start</source>
        <translation>재고를 실측한 시각(예: 2027-01-04T06:00). 계획 시작보다 우선</translation>
    </message>
    <message>
        <source>the order of day, month and year in dates such as 04/01/2027</source>
        <translation>04/01/2027 같은 날짜의 일, 월, 연도 순서</translation>
    </message>
    <message>
        <source>read the column under HEADER as NAME, as in Oven=Resource; may be repeated</source>
        <translation>머리글이 HEADER인 열을 NAME 열로 읽음(예: Oven=Resource). 여러 번 지정 가능</translation>
    </message>
    <message>
        <source>infer missing plant data from the schedule, and mark it as assumed</source>
        <translation>없는 기준 정보를 일정에서 추정하고 가정으로 표시</translation>
    </message>
    <message>
        <source>argument --column: {error}</source>
        <translation>--column 인수: {error}</translation>
    </message>
    <message>
        <source>{text!r} is not NAME=HEADER, as in Oven=Resource</source>
        <translation>{text!r}: Oven=Resource 같은 NAME=HEADER 형식이 아닙니다</translation>
    </message>
    <message>
        <source>give files or --sample, not both</source>
        <translation>파일과 --sample 중 하나만 지정하세요</translation>
    </message>
    <message>
        <source>give a workbook, or --sample</source>
        <translation>통합 문서나 --sample을 지정하세요</translation>
    </message>
    <message>
        <source>{name!r} is not a file. A command comes first: {commands}</source>
        <translation>{name!r} 파일이 없습니다. 명령은 맨 앞에 적으세요: {commands}</translation>
    </message>
    <message>
        <source>Write it as 2027-01-04T06:00.</source>
        <translation>2027-01-04T06:00처럼 입력하세요.</translation>
    </message>
    <message>
        <source>{text!r} is not a number of seconds above 0</source>
        <translation>{text!r}: 0보다 큰 초 단위 숫자가 아닙니다</translation>
    </message>
    <message>
        <source>Stopped. Nothing was saved.</source>
        <translation>중지했습니다. 아무것도 저장하지 않았습니다.</translation>
    </message>
    <message>
        <source>Wrote {file}. Its Read me sheet explains the columns.</source>
        <translation>{file} 파일을 만들었습니다. 열 설명은 사용 안내 시트에 있습니다.</translation>
    </message>
    <message>
        <source>Saved {file}.</source>
        <translation>{file} 파일을 저장했습니다.</translation>
    </message>
    <message>
        <source>Stopped. This is the best plan found so far.</source>
        <translation>중지했습니다. 지금까지 찾은 가장 좋은 계획입니다.</translation>
    </message>
    <message>
        <source>... and 1 more lot.</source>
        <translation>... 외 로트 1개.</translation>
    </message>
    <message>
        <source>... and {number:,} more lots.</source>
        <translation>... 외 로트 {number:,}개.</translation>
    </message>
    <message>
        <source>... and 1 more row.</source>
        <translation>... 외 1행.</translation>
    </message>
    <message>
        <source>... and {number:,} more rows.</source>
        <translation>... 외 {number:,}행.</translation>
    </message>
    <message>
        <source>... and 1 more warning.</source>
        <translation>... 외 경고 1건.</translation>
    </message>
    <message>
        <source>... and {number:,} more warnings.</source>
        <translation>... 외 경고 {number:,}건.</translation>
    </message>
    <message>
        <source>--json and the exported workbook list them all.</source>
        <translation>전체 목록은 --json 출력이나 내보낸 통합 문서에 있습니다.</translation>
    </message>
    <message>
        <source>Warning: {message}</source>
        <translation>경고: {message}</translation>
    </message>
    <message>
        <source>Error: {message}</source>
        <translation>오류: {message}</translation>
    </message>
    <message>
        <source>No rework lots.</source>
        <translation>재작업 로트가 없습니다.</translation>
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
        <source>Product</source>
        <translation>제품</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>정책</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>로트</translation>
    </message>
    <message>
        <source>This money rests on assumed prices.</source>
        <translation>가정한 가격으로 계산한 금액입니다.</translation>
    </message>
    <message>
        <source>, best gain so far {amount}</source>
        <translation>, 현재 최고 이익 증가분 {amount}</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>how often the plan is redone (default: 24)</source>
        <translation>계획 주기(시간, 기본값: 24)</translation>
    </message>
    <message>
        <source>days</source>
        <translation>일</translation>
    </message>
    <message>
        <source>how much of the schedule each plan sees (default: all of it)</source>
        <translation>계획할 때 참조하는 일정 범위(일, 기본값: 전체)</translation>
    </message>
    <message>
        <source>{text!r} is not a number of {unit} that comes to a minute or more</source>
        <translation>{text!r}: 1분 이상이 되는 {unit} 단위 숫자가 아닙니다</translation>
    </message>
    <message>
        <source>also write the tables, figures and every run there</source>
        <translation>표, 그림, 모든 실행 결과를 이 폴더에도 저장</translation>
    </message>
    <message>
        <source>Saved the study in {folder}.</source>
        <translation>논문 실험을 {folder} 폴더에 저장했습니다.</translation>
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
        <source>Holding cost</source>
        <translation>재고 비용</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>이익</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>이익 증가분</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>상한</translation>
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
        <source>Past Max wait</source>
        <translation>최대 대기 초과</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>준비시간</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>최종 투입 시각</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>원천</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>근거</translation>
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
        <source>Measured yield</source>
        <translation>실측 수율</translation>
    </message>
    <message>
        <source>Measured rate</source>
        <translation>실측 발생률</translation>
    </message>
    <message>
        <source>Under 1 day</source>
        <translation>1일 미만</translation>
    </message>
    <message>
        <source>1 to 3 days</source>
        <translation>1–3일</translation>
    </message>
    <message>
        <source>3 to 7 days</source>
        <translation>3–7일</translation>
    </message>
    <message>
        <source>7 to 14 days</source>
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
        <source>From</source>
        <comment>a time</comment>
        <translation>초과 시점</translation>
    </message>
    <message>
        <source>Blocked by</source>
        <translation>사유</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>조치</translation>
    </message>
    <message>
        <source>By</source>
        <translation>기한</translation>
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
        <source>--column says which column is which, as in --column Oven=Resource.</source>
        <translation>--column Oven=Resource처럼 --column으로 열의 뜻을 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>Or pass --dates dmy, --dates mdy or --dates ymd.</source>
        <translation>또는 --dates dmy, --dates mdy, --dates ymd 중 하나를 지정하세요.</translation>
    </message>
    <message>
        <source>Or pass --assume to infer it from the schedule.</source>
        <translation>--assume을 지정하면 일정을 보고 가정합니다.</translation>
    </message>
    <message>
        <source>Or pass --column &quot;{column}={header}&quot;.</source>
        <translation>또는 --column &quot;{column}={header}&quot; 옵션을 지정하세요.</translation>
    </message>
</context>
</TS>
