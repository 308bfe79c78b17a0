"""The line of keys at the foot of a screen."""

from textual.app import ComposeResult
from textual.widgets import Footer


class KeyBar(Footer):
    """A footer that rebuilds only when its keys change. Textual's own rebuilds at every change of focus."""

    _shown: object = None

    def _keys(self) -> object:
        active = self.screen.active_bindings.values()
        return [
            (each.binding, each.enabled, each.tooltip, self.app.get_key_display(each.binding))
            for each in active
            if each.binding.show or each.binding.key == self.app.COMMAND_PALETTE_BINDING
        ]

    def compose(self) -> ComposeResult:
        for key in super().compose():
            self._shown = self._shown or self._keys()
            # Set the class here: if the key set it itself, it would be styled twice.
            yield key.set_class(self.compact, "-compact", update=False)

    async def recompose(self) -> None:
        if self.is_attached and self._keys() != self._shown:
            self._shown = None
            await super().recompose()
