menu-check = Check any call
button-form = Form
check-ask = Send me any call, typed or spoken. I will tell you what kind it is and whether its form is right. /practice takes you back to the tasks.
check-pass = ✅ The form is right
check-fail =
    ❌ The form is not right: { $errors ->
        [one] 1 mistake
       *[other] { $errors } mistakes
    }
check-unsure = ❓ I am not sure
check-type = Taken as: { $title } · { $rulebook }
check-limits = Without a task, I cannot know whether the facts and the priority fit the situation.
check-misheard = I may have misheard. If you type it, I can check the form for sure.
check-no-call = ❓ I see no radio call in that
check-no-call-advice = I look for a priority signal, for THIS IS or HIER IST, or for a fixed phrase such as SILENCE MAYDAY.
