menu-listen = Musterlösung anhören
button-listen = Anhören
button-sound-on = Funkklang an
button-sound-off = Funkklang aus
listen-sound-on = Meine Sprachnachrichten klingen wie aus dem Funkgerät, mit Rauschen.
listen-sound-off = Meine Sprachnachrichten kommen klar und ohne Rauschen.
listen-failed = 🔇 Die Sprachnachricht dazu konnte ich nicht erzeugen. Mit /nochmal versuche ich es erneut.
