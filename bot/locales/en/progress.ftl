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
stats-streak =
    { $days ->
        [0] No streak. Practise today to begin a new one.
        [1] 🔥 Streak: 1 day
       *[other] 🔥 Streak: { $days } days in a row
    }
stats-drills = Drills: { $passed } of { $decided } right
stats-drill = Drill “{ $title }”
stats-exams = Mock exam { $kind }: { $passed } of { $sat } passed
chart-calls = Mastery: { $rulebook }
chart-drills = Drills
chart-untried = –
chart-history = All together, day by day
chart-day = { $day }/{ $month }
chart-failed = I could not draw the chart for this.
