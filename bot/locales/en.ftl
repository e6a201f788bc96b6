-emergency = I am a training bot and cannot call for help. In a real emergency, use the radio or dial 112.

## Welcome and help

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
    /retry – the same task again
    /skip – skip the task
    /scenarios – all tasks
    /stats – your progress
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

## Tasks

task-heading = 📻 { $title } · { $rulebook }
task-prompt =
    { $spoken ->
        [de] Make your call in German, typed or spoken.
       *[en] Make your call, typed or spoken.
    }
unknown-topic = I know no task or topic called “{ $topic }”. Topics include: distress, urgency, safety, routine, inland, sea.
scenarios-title = Tasks · { $rulebook }
scenarios-intro = Send /practice and the name, for example /practice { $example }
no-task = No task is open right now. Get one with /practice.
no-task-for-call = No task is open right now, so I am not grading your message.
task-done = You have already passed your last task, so I am not grading your message.
old-button = That button belongs to an earlier task. /retry shows the current one.
hint-title = 💡 Hint { $number } of { $total }
hint-kind = What is wanted: { $title }.
hint-form = This is the form:
hint-beginning = This is how you begin:
solution-title = Model answer
solution-remark = You may put the message itself in your own words.

## Verdicts

verdict-pass =
    { $notes ->
        [0] ✅ Passed, with no remarks
       *[other] ✅ Passed
    }
verdict-fail =
    ❌ Not passed: { $errors ->
        [one] 1 mistake
       *[other] { $errors } mistakes
    }
verdict-unsure = ❓ I am not sure
finding-error = ✗ { $element }: { $message }
finding-doubt = ? { $element }: { $message }
finding-note = · Tip: { $message }
more-findings = … and { $count } more. The model answer will help you most now.
verdict-say-again = ❓ Say again
say-again-advice = Answer by voice or by typing. Being asked again is no mistake.
heard-with-doubts = This is what I heard (⟦not sure⟧):
heard = This is what I heard:
misheard = Did I mishear? Then say it again more slowly, or type the call.
unsure-advice = This does not count as a mistake. Just send the call again.
speak-it = In the exam you speak. If you like, send it as a voice note too.

## Bad input

not-a-call = That does not look like a radio call, so I am not counting it. Your task stays open.
empty = That message was empty. Send me a call, or /help.
too-long = That is too long: a call may have { $limit } characters at most. I am not counting it.
unsupported = I cannot use that. I understand text and voice notes.
edited = I do not grade edits. Send the call as a new message.
unknown-command = I do not know the command { $command }. /help lists them all.
apology = Sorry, something went wrong on my side. Your message was not counted; please try again.
audio-nothing-heard = ❓ I heard nothing. Speak close to the microphone and try again.
audio-queued = Many are practising right now. Your recording is number { $place } in the queue.
audio-busy = The queue for recordings is full. Try again in a few minutes, or type the call.
audio-broke-down = My speech recognition broke down on this recording. It does not count as an attempt; please send it again.
audio-unreadable = I cannot play that recording. Record it again, or type the call.
audio-too-long = The recording is longer than three minutes. Please send only the call.
audio-too-large = The recording is larger than 20 MB. Please send a shorter one.
audio-not-fetched = I could not fetch the recording. Please send it again.
audio-no-such-file = I cannot open that file. It works like this: /voice recording.ogg
audio-unavailable = Speech recognition is not available right now. I can still check your call if you type it.

## Progress

stats-title = 📈 Your progress
stats-none = You have not made a call yet.
stats-total =
    { $attempts ->
        [one] 1 attempt
       *[other] { $attempts } attempts
    }: { $passed } passed, { $failed } not passed{ $unsure ->
        [0] {""}
       *[other] , { $unsure } unclear
    }
stats-modes = { $typed } typed, { $spoken } spoken
stats-procedure = { $title }: { $passed } of { $decided } passed
stats-untried =
    { $count ->
        [one] There is one kind of call that you have not tried yet.
       *[other] There are { $count } kinds of call that you have not tried yet.
    }
stats-mistakes = Your commonest mistakes
stats-mistake = { $element } ({ $count }×)
stats-latest = Latest
stats-typed = { $mark } { $title } (typed)
stats-spoken = { $mark } { $title } (spoken)

## Rules and language

rules-title = 📖 Your rulebook: { $rulebook }
rules-authority = Based on { $authority }. What counts as a mistake and what only earns a tip is my own weighting, not an official one.
rules-intro = Choose a form to look up, or switch the rulebook.
rules-switch = Switch to { $rulebook }
unknown-rule = I have no form for “{ $topic }”. /rules lists them all.
card-title = 📖 { $title } · { $rulebook }
alphabet-title = 📖 Spelling table
alphabet-remark = Spell umlauts as AE, OE and UE, and ß as SS.
language-choose = In welcher Sprache soll ich erklären? / Which language shall I explain in?
language-set = Fine, I will explain in English.

## Groups and delivery

group-welcome = In this group everyone gets a task of their own. I only react to commands and to replies to me. Prefer to practise in private? { $link }
group-answer-by-reply = Send your call as a reply to this message.
foreign-button = That choice is meant for someone else. Get a task of your own with /practice.
anonymous = I cannot give you a task while you write anonymously or as a channel. Write under your own name, or in a private chat.
undecryptable = I could not decrypt that message. Please send it again. If it fails again, the command “/discardsession” helps in Element.
slow-down = That is too many messages at once. I am not counting this one or the next few. Please wait a minute, then carry on.
