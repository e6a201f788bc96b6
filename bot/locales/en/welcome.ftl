-emergency = I am a training bot and cannot call for help. In a real emergency, use the radio or dial 112.

welcome-title = Hello! I am Funkprüfer, your radio examiner.
welcome =
    I give you a situation and you make the call, typed or as a voice note. Then I tell you exactly what was right and what was not.

    What are you studying for?
emergency = ⚠️ { -emergency }
help-title = How to practise with me
help =
    Get a task and send the whole call in one message, typed or spoken.

    /practice – a new task, also on a topic: /practice distress, /practice sea
    /hint – a hint for the task
    /solution – the model answer
    /listen – the model answer as a voice note
    /retry – the same task again
    /skip – skip the task
    /scenarios – all tasks

    /drill – spelling, numbers, priority, radio set, DSC, reading aloud, dictation
    /dialogue – a whole exchange
    /exam – a mock exam, UBI or SRC
    /check – check the form of any call

    /stats – your progress
    /plan – study plan and exam date
    /remind – a daily reminder
    /sound – voice notes with radio hiss
    /rules – choose a rulebook, look up a form
    /language – German or English

menu-practice = New task
menu-hint = Hint for the task
menu-solution = Model answer
menu-skip = Skip the task
menu-stats = Your progress
menu-rules = Rulebook and reference cards
menu-language = Sprache / Language
menu-help = How it works

button-practice = Practise
button-inland = Inland (UBI)
button-sea = Sea (SRC)
button-hint = Hint
button-solution = Model answer
button-skip = Skip
button-retry = Try again
button-next = Next task
button-help = Help
button-alphabet = Spelling table
button-scenarios = All tasks
