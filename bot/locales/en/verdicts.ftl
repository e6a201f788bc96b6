verdict-pass =
    { $notes ->
        [0] ✅ Passed, with no remarks
       *[other] ✅ Passed
    }
verdict-fail =
    ❌ Not passed: { $errors ->
        [one] 1 mistake
       *[other] { $errors } mistakes
    }
verdict-unsure = ❓ I am not sure
finding-error = ✗ { $element }: { $message }
finding-doubt = ? { $element }: { $message }
finding-note = · Tip: { $message }
more-findings = … and { $count } more, which /mistakes shows. The model answer will help you most now.
button-mistakes = All mistakes
no-verdict = There is no graded call just now whose mistakes I could show you.
verdict-say-again = ❓ Say again
say-again-advice = Answer by voice or by typing. Being asked again is no mistake.
heard-with-doubts = This is what I heard (⟦not sure⟧):
heard = This is what I heard:
misheard = Did I mishear? Then say it again more slowly, or type the call.
unsure-advice = This does not count as a mistake. Just send the call again.
speak-it = In the exam you speak. If you like, send it as a voice note too.
