menu-leaderboard = Leaderboard
menu-name = Your name on the leaderboard
button-leaderboard = Leaderboard
button-board-week = This week
button-board-all = All time
button-points = What earns points?

board-week = 🏆 This week’s leaderboard
board-all = 🏆 All-time leaderboard
board-line = { $place } { $name } · { $points }
board-own = { $place } { $name } · { $points } ← you
board-empty = Nobody is on it yet.
board-no-points = You have no points here yet.
board-hidden = You chose to stay off the list. To come back, send /leaderboard on
board-hidden-points = Your points: { $points }
board-remark = Points go to calls that are right at the first try and without help.
board-nowhere = Leaderboards belong to groups and classes. Ask for it in your group, or join a class.
board-on = You are back on the leaderboards.
board-off = You are off all leaderboards. Your points go on counting; to come back, send /leaderboard on
board-usage =
    /leaderboard week or /leaderboard all
    /leaderboard off – stay off the list
    /name – the name you appear under
board-points-title = How to earn points
board-points =
    Your first try at a task counts if it is right. Each type of call earns { $first } points a week, another { $second } with a second scenario and { $third } with a third. So the way up is to know them all.

    There are no points after a hint or the model answer, for retries, or for forwarded or copied answers. Being asked to say again costs nothing.

    A group counts the calls you make there. A class counts all since you joined.

standing-retry = retry
standing-helped = with help
standing-forwarded = forwarded
standing-copied = same words as an earlier answer

name-unknown = No name
name-present = In groups and classes you are “{ $name }”.
name-how = To change that, send /name followed by the new name.
name-set = Fine, you are now “{ $name }”.
name-too-long = A name can have { $limit } characters at most.
