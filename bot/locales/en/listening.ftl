menu-listen = Hear the model answer
button-listen = Listen
button-sound-on = Radio sound on
button-sound-off = Radio sound off
listen-sound-on = My voice notes sound as if from a radio, with hiss.
listen-sound-off = My voice notes are clear, with no hiss.
listen-failed = 🔇 I could not make the voice note for this. With /retry I will try again.
