menu-roleplay = Radio traffic with a station each
button-roleplay = Role play
button-play-alone = Practise alone
button-play-start = Start
button-play-end = End
button-play-again = Once more

play-group-only = A role play needs a group: add me to yours and send /roleplay there. To practise the same exchanges alone, send /dialogue.
play-choose = 🎭 What would you like to play?
play-choice = { $title } ({ $exam }, { $roles } roles)
play-none = That role play is over, or none is running.
play-still-open = This role play is running:
play-free = free
play-casting = Choose your roles; I will play those that are left. We start in { $minutes } minutes at the latest.
play-taken = { $name } already has “{ $role }”.
play-joined = { $name } takes “{ $role }”.
play-nobody = Nobody has chosen a role yet.
play-not-playing = Only the players can do that.
play-not-your-skip = A turn can only be skipped by its player, or by whoever opened the role play.
play-still-listening = I am still listening to an answer; one moment.
play-begins = Here we go.
play-bot-speaks = 📻 { $role } (played by me):
play-your-turn = 🎙 { $name }, your turn ({ $role })
play-prompt =
    { $spoken ->
        [en] Reply to this message in English, typed or spoken.
       *[de] Reply to this message in German, typed or spoken.
    }
play-try-again = You have one more try. Reply to this message.
play-not-your-turn = It is { $name }’s turn, so I am not grading that.
play-not-yet = It is nobody’s turn just now. /roleplay shows where things stand.
play-taken-over = { $name } has fallen silent, so I am taking over “{ $role }”.
play-abandoned = Nobody is playing any more.
play-over = 🏁 Role play over: { $title }
play-tally = { $name }: { $passed } of { $all } passed
