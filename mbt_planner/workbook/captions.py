"""The names by which a workbook is read back, in each language.

They are part of the file format, so they are kept here and not in the catalogue: the reader needs them all
whatever language it runs in. Whoever changes one must keep the old one as a synonym.
"""

from mbt_planner.language import language

_SHEETS = {
    "Settings": "설정",
    "Schedule": "일정",
    "Stock": "재고",
    "Products": "제품",
    "Ovens": "설비",
    "Capacity": "용량",
    "Setups": "준비시간",
    "Downtime": "비가동",
    "Rework": "재작업",
    "Kept free": "비워 둠",
    "Needs": "긴급 소요",
    "Drawn": "투입 이력",
    "Read me": "사용 안내",
    "Summary": "요약",
    "Timeline": "타임라인",
    "Work list": "작업 지시서",
    "Windows": "여유 구간",
    "Sources": "원천",
    "Results": "실적",
    "Ageing": "장기 재고",
    "Need cover": "긴급 소요 확보",
    "Findings": "점검 결과",
}
_COLUMNS = {
    "Assumed": "가정",
    "Board sets": "보드 세트",
    "Boards": "보드 수",
    "Burn-in (h)": "번인 시간 (h)",
    "By": "기한",
    "Defaults used": "적용한 기본값",
    "Due": "납기",
    "End": "종료",
    "Estimated": "추정 여부",
    "Extra saving": "추가 절감액",
    "From": "이전 제품",
    "Good units": "양품 수량",
    "Group": "설비군",
    "Holding cost (per unit per day)": "재고 비용 (1개 1일당)",
    "Lot": "로트",
    "Lot cost": "재작업 비용",
    "Max lot": "최대 수량",
    "Max wait (days)": "최대 대기 (일)",
    "Min lot": "최소 수량",
    "Note": "메모",
    "Oven": "설비",
    "Pinned": "고정",
    "Planned quantity": "계획 수량",
    "Product": "제품",
    "Quantity": "수량",
    "Reason": "사유",
    "Rejects": "불량 수량",
    "Rework lot": "재작업 로트",
    "Rework rate": "발생률",
    "Rework yield": "수율",
    "Setting": "항목",
    "Setup (min)": "준비시간 (분)",
    "Since": "발생일",
    "Sockets per board": "보드당 소켓 수",
    "Source lot": "원천 로트",
    "Start": "시작",
    "Status": "상태",
    "To": "다음 제품",
    "Unit saving": "제조원가",
    "Value": "값",
    "By time": "기한 시각",
    "Due time": "납기 시각",
    "End time": "종료 시각",
    "Since time": "발생 시각",
    "Start time": "시작 시각",
}
_SETTINGS = {
    "Plan start": "계획 시작",
    "Plan end": "계획 종료",
    "Lot forming (min)": "로트 구성 (분)",
    "Tray sorting (min)": "트레이 정렬 (분)",
    "Transfer (min)": "이송 (분)",
    "DC test (min)": "DC 테스트 (분)",
    "Guard (min)": "안전 여유 (분)",
    "Default setup (min)": "기본 준비시간 (분)",
    "Same-product setup (min)": "동일 제품 준비시간 (분)",
    "Board turnaround (min)": "보드 회수 (분)",
    "Start includes setup": "시작에 준비시간 포함",
    "Shift starts": "교대 시작",
}
_VALUES = {"yes": "예", "no": "아니요", "planned": "계획", "started": "시작됨", "done": "완료"}

KOREAN = _SHEETS | _COLUMNS | _SETTINGS | _VALUES


def caption(name: str) -> str:
    """One of the format's English names, in the language in use."""
    return KOREAN.get(name, name) if language() == "ko" else name


def spellings(name: str) -> tuple[str, ...]:
    """One of the format's English names, in every language."""
    return (name, KOREAN[name]) if name in KOREAN else (name,)
