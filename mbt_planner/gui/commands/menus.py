"""The menu bar and the tool bar."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QComboBox, QMenu, QMenuBar, QSizePolicy, QToolBar, QToolButton, QWidget

from mbt_planner import bundled
from mbt_planner.catalogues import LANGUAGES
from mbt_planner.gui.commands.actions import Commands
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.look.theme import CHOICES, apply_theme
from mbt_planner.gui.look.widgets import label, literal, tooltip
from mbt_planner.gui.preferences import Preferences
from mbt_planner.language import tr
from mbt_planner.policies import POLICIES

_NEXT_START = "The language changes at the next start. / 다음 실행 때 언어가 바뀝니다."  # English


def fill_menus(bar: QMenuBar, do: Commands, desk: Desk, open_files: Callable[[list[Path]], None]) -> None:
    preferences, say = desk.preferences, desk.say
    recent, samples = QMenu(tr("Open &recent"), bar), QMenu(tr("Open a sa&mple"), bar)
    recent.aboutToShow.connect(partial(_list_recent, recent, preferences, open_files))
    for name, description in bundled.SAMPLES.items():
        samples.addAction(description, partial(open_files, [bundled.sample(name)]))
    themes, languages = QMenu(tr("&Theme"), bar), QMenu("&Language / 언어", bar)  # English
    _list_choices(themes, CHOICES, preferences, "theme", apply_theme)
    tongues = {"system": CHOICES["system"], **LANGUAGES}
    _list_choices(languages, tongues, preferences, "language", lambda _: say(_NEXT_START))
    opens = [do.open, do.import_file, do.paste, recent.menuAction(), samples.menuAction(), do.last_plan]
    saves, finds = [do.save, do.save_as, do.template], [do.find, do.find_next, do.find_previous]
    looks = [themes.menuAction(), languages.menuAction()]
    menus = {
        tr("&File"): [opens, saves, [do.print, do.pdf], [do.new_window, do.close]],
        tr("&Edit"): [[do.undo, do.redo], [*do.on_selection, do.select_all], finds],
        tr("&Plan"): [[do.replan, do.stop], [do.ask], [do.replay, do.study]],
        tr("&View"): [do.zooms, [*do.tabs.values(), do.next_part], looks],
        tr("&Help"): [[do.manual, do.keys, do.log, do.about]],
    }
    for title, groups in menus.items():
        _fill(bar.addMenu(title), *groups)


def fill_tool_bar(bar: QToolBar, do: Commands, policy: QComboBox, find: QWidget) -> None:
    bar.setMovable(False)
    bar.toggleViewAction().setVisible(False)
    bar.setIconSize(QSize(18, 18))
    bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    _fill(bar, [do.open, do.save, do.print], [do.undo, do.redo], [])
    bar.addWidget(label(tr(" Policy "), "muted"))
    for name, about in POLICIES.items():
        policy.addItem(about.title, name)
        tip = tooltip(tr("Takes {what}.").format(what=about.takes))
        policy.setItemData(policy.count() - 1, tip, Qt.ItemDataRole.ToolTipRole)
    policy.setAccessibleName(tr("Policy"))
    bar.addWidget(policy)
    _fill(bar, [do.replan, do.stop], [])
    for action in (do.add, do.change, do.pin, do.delete, do.keep_free, do.record):
        tool = QToolButton()
        tool.setDefaultAction(action)
        tool.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        bar.addWidget(tool)
    gap = QWidget()
    gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    bar.addWidget(gap)
    bar.addWidget(find)


def _fill(holder: QMenu | QToolBar, *groups: Sequence[QAction]) -> None:
    """With a separator between each two groups."""
    for index, actions in enumerate(groups):
        if index:
            holder.addSeparator()
        holder.addActions(actions)


def _list_recent(menu: QMenu, preferences: Preferences, open_files: Callable[[list[Path]], None]) -> None:
    menu.clear()
    for path in preferences.recent_files():
        menu.addAction(literal(str(path)), partial(open_files, [path]))
    if menu.isEmpty():
        menu.addAction(tr("Nothing yet")).setEnabled(False)


def _list_choices(
    menu: QMenu, titles: Mapping[str, str], preferences: Preferences, key: str, follow: Callable[[str], None]
) -> None:
    def choose(choice: str) -> None:
        preferences.store(key, choice)
        follow(choice)

    group = QActionGroup(menu)
    for choice, title in titles.items():
        action = menu.addAction(title, partial(choose, choice))
        action.setCheckable(True)
        action.setChecked(choice == preferences.text(key, "system"))
        group.addAction(action)
