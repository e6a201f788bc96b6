group-welcome = In this group everyone gets a task of their own. I only react to commands and to replies to me. Prefer to practise in private? { $link }
group-answer-by-reply = Send your call as a reply to this message.
foreign-button = That choice is meant for someone else. Get a task of your own with /practice.
anonymous = I cannot give you a task while you write anonymously or as a channel. Write under your own name, or in a private chat.
undecryptable = I could not decrypt that message. Please send it again. If it fails again, the command “/discardsession” helps in Element.
slow-down = That is too many messages at once. I am not counting this one or the next few. Please wait a minute, then carry on.
