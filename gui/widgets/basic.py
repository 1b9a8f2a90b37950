"""Small building blocks. Their looks are in resources/style.qss, under each `style`."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QCursor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QProgressBar,
    QPushButton,
    QToolTip,
    QVBoxLayout,
    QWidget,
)

from engine.messages import Message
from gui.text import say, tooltip, tr
from gui.theme import THEME
from gui.widgets.glossary_links import LINKS, definition_of, with_links


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Set a property that the style sheet looks at."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def fitting(font: QFont, text: str, width: float) -> QFont:
    """The font, up to a quarter smaller if the text then fits. Long translations need that."""
    smaller, size = QFont(font), font.pixelSize()
    for pixels in range(size, max(10, round(0.75 * size) - 1), -1):
        smaller.setPixelSize(pixels)
        if QFontMetrics(smaller).horizontalAdvance(text) <= width:
            return smaller
    return font


class Label(QLabel):
    """Wrapping text that is never read as markup. In help, the glossary's words are links."""

    _text, _links, _is_dark = "", False, False

    def __init__(self, text: str = "", style: str = "", wraps: bool = True) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wraps)
        self.setProperty("style", style)
        self._links = wraps and style in ("help", "lesson")
        if self._links:
            self.linkActivated.connect(self._follow_link)
            self.linkHovered.connect(self._explain_link)
        self.setText(text)

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        self._text, markup = text, with_links(text) if self._links else None
        if self._links:
            self._is_dark = THEME.is_dark
            self.setTextFormat(Qt.TextFormat.RichText if markup else Qt.TextFormat.PlainText)
            # Screen readers would otherwise be given the markup.
            self.setAccessibleName(text)
        super().setText(markup or text)

    def changeEvent(self, event: QEvent) -> None:
        if (
            self._links
            and self._is_dark != THEME.is_dark
            and event.type() == QEvent.Type.StyleChange
        ):
            self.setText(self._text)  # The links take the new theme's colour.
        super().changeEvent(event)

    def _follow_link(self, term: str) -> None:
        LINKS.followed.emit(self, term)

    def _explain_link(self, term: str) -> None:
        QToolTip.showText(QCursor.pos(), tooltip(definition_of(term)), self)


class Notice(Label):
    """A "note", "warning" or "error" that takes no room while it has nothing to say."""

    def __init__(self, style: str) -> None:
        super().__init__(style=style)
        flag = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flag.TextSelectableByMouse | flag.LinksAccessibleByMouse)
        self.hide()

    def tell(self, what: Message | str | None) -> None:
        self.setText(say(what) if isinstance(what, Message) else what or "")
        self.setVisible(bool(what))


class OneLine(Label):
    """A label that shortens itself rather than widen its parent."""

    def __init__(self, text: str = "", style: str = "") -> None:
        super().__init__(text, style, wraps=False)

    def minimumSizeHint(self) -> QSize:
        return QSize(20, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        font = fitting(self.font(), self.text(), self.width())
        shown = QFontMetrics(font).elidedText(
            self.text(), Qt.TextElideMode.ElideRight, self.width()
        )
        self.setToolTip("" if shown == self.text() else tooltip(self.text()))
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, shown)


class Card(QFrame):
    def __init__(self, name: str = "card") -> None:
        super().__init__()
        self.setObjectName(name)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(12, 9, 12, 9)


class Disclosure(QWidget):
    """A section that stays folded until it is asked for."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.toggle = button(title, self._fold, "link")
        self.toggle.setCheckable(True)
        self._content = QWidget()
        self.body = column(parent=self._content, spacing=14)
        column(self.toggle, self._content, parent=self)
        self._fold()

    def _fold(self) -> None:
        # Drawn, as a font may lack the triangles.
        self.toggle.setIcon(THEME.icon("down" if self.toggle.isChecked() else "right"))
        self._content.setVisible(self.toggle.isChecked())


class ProgressBar(QProgressBar):
    def __init__(self) -> None:
        super().__init__()
        self.setTextVisible(False)
        self.setAccessibleName(tr("Progress"))

    def advance(self, done: float | None) -> None:
        """None while there is no telling how far the work is."""
        self.setRange(0, 0 if done is None else 100)
        self.setValue(round(100 * (done or 0)))


def button(text: str, action: Callable[[], object], style: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setProperty("style", style)
    made.clicked.connect(lambda: action())
    return made


def row(
    *parts: QWidget | QLayout | None, stretch: int | None = None, spacing: int = 8
) -> QHBoxLayout:
    """Parts side by side. None is empty space; the part at index `stretch` takes what is left."""
    layout = QHBoxLayout()
    _fill(layout, parts, stretch, spacing)
    return layout


def column(
    *parts: QWidget | QLayout | None,
    parent: QWidget | None = None,
    stretch: int | None = None,
    spacing: int = 8,
) -> QVBoxLayout:
    layout = QVBoxLayout() if parent is None else QVBoxLayout(parent)
    _fill(layout, parts, stretch, spacing)
    return layout


def _fill(
    layout: QHBoxLayout | QVBoxLayout,
    parts: tuple[QWidget | QLayout | None, ...],
    stretch: int | None,
    spacing: int,
) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for at, part in enumerate(parts):
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QWidget):
            layout.addWidget(part, int(at == stretch))
        else:
            layout.addLayout(part, int(at == stretch))


def discard(widget: QWidget) -> None:
    """Take a widget out of the window for good. It may be the one whose signal is being handled."""
    # A box that loses the focus would report its text, for a place that is now another's.
    for part in (widget, *widget.findChildren(QWidget)):
        part.blockSignals(True)
    widget.hide()
    widget.deleteLater()
