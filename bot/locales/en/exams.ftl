menu-exam = Mock exam, UBI or SRC
button-exam-again = New exam
exam-title = 📝 Mock exam
exam-about-ubi = Read a message aloud (5 minutes), take one down (5 minutes), then three radio tasks (15 minutes together). Before each you choose traffic circle, channel and power. You must pass them all.
exam-about-src = An English dictation and four compulsory tasks, all of which you must pass. Then two of at most three further tasks. I give you 5 minutes for each, which is my own limit.
exam-rules = You have two attempts at each task and get no hints. I explain your mistakes at the end. The clock only runs while it is your turn. /skip gives a task up, and /exam stop breaks off.
exam-start = Start { $kind }
exam-begins = 📝 Mock exam { $kind }
exam-resumed = 📝 Your mock exam is still running.
exam-task = Task { $number } of { $total }
exam-further-task = Further task { $number }
exam-clock =
    Attempt { $attempt } of { $attempts } · { $time } minutes left{ $tasks ->
        [one] {""}
       *[other] {" "}for { $tasks } tasks
    }
exam-set-up-right = ✅ The set is ready. Now speak.
exam-passed = ✅ Task passed
exam-second-attempt = ❌ That was not right. You have one more attempt.
exam-failed = ❌ Task not passed
exam-given-up = ❌ Task given up
exam-time-is-up = ❌ The time had already run out
exam-no-help = Not during the exam. /retry shows you the task, /skip gives it up, and /exam stop breaks the exam off.
exam-stopped = The mock exam is broken off and does not count.
exam-none-running = No mock exam is running right now.
exam-in-private = You sit a mock exam alone, in a private chat with me: { $link }
exam-result-pass = ✅ Mock exam { $kind } passed
exam-result-fail = ❌ Mock exam { $kind } not passed
exam-further = Further tasks ({ $needed } needed)
exam-line-passed =
    ✅ { $title }{ $failures ->
        [0] {""}
       *[other] {" "}(at the second attempt)
    }
exam-line-failed = ❌ { $title }
exam-line-timed-out = ❌ { $title } (out of time)
exam-more-mistakes = … and { $count } more mistakes
exam-practise = This is what to practise: { $skills }.
exam-flawless = Everything was right the first time.
exam-not-covered = The real exam's question paper and translations were not part of this.
