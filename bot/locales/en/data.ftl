button-cancel = Cancel
button-deleteme = Yes, delete everything

mydata-file = my-data.json
mydata =
    This is all that I have stored about you, including { $attempts ->
        [one] one call
       *[other] { $attempts } calls
    }. I keep no voice recordings.
mydata-expiry =
    I delete the wording of new answers after { $days ->
        [one] one day
       *[other] { $days } days
    }; the verdict stays.
mydata-kept = The wording of your answers stays stored.
mydata-delete = /deleteme removes everything.
deleteme-title = Really delete everything?
deleteme-warning = Your answers, progress, points and places in classes will be gone for good. /mydata gives you a copy first.
deleteme-ends-class = Your class “{ $name }” will be closed, since nobody else leads it.
deleteme-how = To confirm, send this within ten minutes: /deleteme { $code }
deleteme-cancelled = Fine, I have deleted nothing.
deleteme-done = I have deleted all your data. Only you can remove what stands in the chat history. If you write to me again, you start afresh.
