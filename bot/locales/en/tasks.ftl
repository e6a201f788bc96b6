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
task-changed = That task is no longer open, so I have not counted your answer.
earlier-task = You replied to an earlier task, so I have not graded your message. /retry shows the current one.
old-button = That button belongs to an earlier task. /retry shows the current one.
hint-title = 💡 Hint { $number } of { $total }
hint-kind = What is wanted: { $title }.
hint-form = This is the form:
hint-beginning = This is how you begin:
solution-title = Model answer
solution-remark = You may put the message itself in your own words.
