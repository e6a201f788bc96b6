menu-plan = Study plan and exam date
menu-remind = Daily reminder
button-plan = Study plan
button-remind-off = Stop reminding me
plan-title = 🗓 Your study plan · { $rulebook }
plan-date =
    { $days ->
        [0] Your exam is today. Good luck!
        [1] Your exam is tomorrow, on { $day }.
       *[other] Your exam is on { $day }, in { $days } days.
    } /plan off removes the date.
plan-no-date = Once you have an exam date, I plan towards it. Tell me like this: /plan { $example }
plan-bad-date = I cannot read “{ $text }” as a date. It works like this: /plan { $example }
plan-date-out-of-range = “{ $text }” has passed, or is more than two years away. It works like this: /plan { $example }
plan-next = This matters most now
plan-untried = not tried yet
plan-refresh = time to refresh it
plan-shaky = lately { $right } of { $latest } right without help
plan-advice = /practice chooses by this plan. With /remind I get in touch every day.
remind-ask = When shall I remind you each day to practise? You can also name a time of your own: /remind 18:45
remind-set = ⏰ I will remind you every day at { $time } ({ $zone }), unless you have already practised that day. /timezone sets another time zone.
remind-off = Fine, I will not remind you any more.
remind-bad-time = I cannot read “{ $text }” as a time. It works like this: /remind 18:45
remind-bad-zone = I do not know the time zone “{ $text }”. Name it like Europe/Berlin or Vienna.
remind-zone = Your time zone is { $zone }, where it is now { $time }. Change it like this: /timezone Europe/Vienna
remind-in-private = You set that in a private chat with me: { $link }
remind-title = ⏰ Time for a radio call!
remind-streak = You have practised { $days } days in a row. Keep it up.
remind-exam =
    { $days ->
        [0] Your exam is today.
        [1] Your exam is tomorrow.
       *[other] { $days } days to your exam.
    }
