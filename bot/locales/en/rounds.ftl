foreign-task = This task is someone else’s, so I am not grading your answer. Reply to your own task, or get one with /practice.
private-only = That only works in a private chat with me: { $link }
help-together =
    /round – one task for the whole group
    /roleplay – radio traffic with a station each
    /leaderboard – points in a group or class
    /class – join a class or lead one
    /mydata, /deleteme – your data

menu-round = One task for everyone
button-round = Start a round
button-round-end = End the round
button-round-next = Next round

round-group-only = A round is one task for a whole group. Add me to your group and send /round there.
round-heading = 👥 Round: { $title } · { $rulebook }
round-prompt =
    Send it as a reply to this message. Results in { $minutes ->
        [one] one minute
       *[other] { $minutes } minutes
    }.
round-still-open = This round is still open:
round-bad-minutes = A round lasts 1 to { $limit } minutes, for example: /round distress 10
round-none = No round is open here.
round-not-yours =
    Only whoever started the round can end it early. It ends by itself in { $minutes ->
        [one] one minute
       *[other] { $minutes } minutes
    }.
round-waiting = The round is closed. The results follow once I have been through the last answers.
round-no-help = That has to wait until the round is over, or I would give the solution away.
round-received = 📥 Received:
round-late = The round was already over, so the answer does not count.
round-unclear = I am not sure what is meant. Please send it again in other words; this is no mistake.
round-over = 🏁 Round over: { $title }
round-tally =
    { $all ->
        [0] Nobody answered.
       *[other] { $passed } of { $all } passed
    }
round-not-counted = not clearly understood, does not count
round-unheard = no answer that I could grade
round-commonest = Commonest mistake: { $mistake } ({ $count }×)
round-details = For your own result in full, send me /round result in private: { $link }
round-own-result = Your last round: { $title }
round-no-result = I have no answer of yours from a finished round.

mistake-missing = { $element } missing or incomplete
mistake-wrong = { $element } wrong
mistake-count = { $element } said too few times
mistake-order = { $element } out of place
mistake-extra = { $element } does not belong
mistake-form = { $element } in the wrong form
mistake-unclear = { $element } unclear
