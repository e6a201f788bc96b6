class-scenarios-title = Scenarios · { $name }
class-no-scenarios = The class has no scenarios of its own.
class-scenarios-advice = Send me your own scenarios as a YAML file; the template is the easiest start. To remove one, send /class drop and its name.
class-template-file = scenarios.yaml
class-template = Change this template in a text editor and send it back to me here as a file.
class-scenarios-taken =
    ✅ { $count ->
        [one] One scenario
       *[other] { $count } scenarios
    } added to the class “{ $name }”
class-scenario-replaced = replaced
class-scenarios-next = Everyone in the class can practise now: /practice { $example }
class-scenarios-too-many = A class can have { $limit } scenarios at most. I have added nothing; drop some old ones first.
class-no-such-scenario = The class has no scenario “{ $name }”.
class-scenario-dropped = The scenario “{ $name }” is gone, and so are its assignments.
scenario-file-refused = ❌ I have taken nothing from this file
scenario-file-not-taken = I take scenario files only from a class’s instructors. Otherwise I understand text and voice messages.
scenario-file-not-fetched = I could not load the file. Please send it again.

flaw-line = line { $line }
flaw-more = … and { $count } more.
flaw-too-large = The file is larger than { $limit } KB. Split it.
flaw-not-text = This is not a text file. Save it as plain text, best in UTF-8.
flaw-empty = The file holds no scenario.
flaw-syntax = This is not valid YAML. Check indentation, brackets, quotes, and the space after each field's name (“km: 684”). A text with a colon needs "quotes".
flaw-twice = This field is given twice. Each new scenario begins with “- id:”.
flaw-too-deep = This is nested too deeply.
flaw-too-many = The file holds too many values once its aliases (*name) are written out.
flaw-too-many-scenarios = A file can hold { $limit } scenarios at most. Split it.
flaw-too-slow = Checking this far has already taken too long. Split the file.
flaw-no-scenario = Expected a scenario with the fields id, title, story and task.
flaw-unprintable = There is a control character here. A text with a backslash needs 'single quotes'.
flaw-missing = This field is missing.
flaw-too-long = This is too long; the limit is { $limit }.
flaw-unknown-field =
    The field “{ $value }” is unknown. { $close ->
        [0] Choose from: { $choices }
       *[other] Did you mean { $choices }?
    }
flaw-stray-comma = “{ $value }” is not a field. Between braces, a comma starts a new field. Put a text that has a comma in "quotes".
flaw-thousands = “{ $value }” may be kilometre { $whole } or a number with decimals. Write { $whole }, or { $value }0 for the decimals.
flaw-utc-inland = Inland, times are local. Give this one in local time, not in UTC.
flaw-local-at-sea = At sea, times are UTC. Give this one in UTC, not in local time.
flaw-comment = I took “{ $value }” for a comment and left it out. If it belongs to the text, put the whole text in "quotes".
flaw-unknown-value =
    “{ $value }” is unknown. { $close ->
        [0] Choose from: { $choices }
       *[other] Did you mean { $choices }?
    }
flaw-bad-value =
    Expected { $name ->
        [id] 2 to 32 characters of a–z, digits and hyphens, such as dismasted-1.
        [task] the task’s fields, indented below it, such as “procedure: distress”.
        [own] a station with a name, and for a ship also type and call_sign.
        [casualty] a station with a name, and for a ship also type and call_sign.
        [to] all, or a station with a name.
        [call_sign] up to twelve letters and digits, such as DA4711.
        [mmsi] nine digits.
        [position] km, or lat and lon, or place, or three fields together: distance_nm or distance_km, direction or bearing, and of.
        [km] a number, such as 552.4.
        [distance_nm] a number, such as 3.
        [lat] a latitude such as 54-34.5 N.
        [lon] a longitude such as 011-08.2 E.
        [direction] a point of the compass, such as north or southwest, or above or below.
        [distance_km] a number, such as 1.5.
        [bearing] a bearing in whole degrees, from 0 to 360.
        [course] a course in whole degrees, from 0 to 360.
        [speed_kn] a speed in knots, such as 5.5.
        [date] a date such as 2027-08-14 or 14 August 2027.
        [readability] a whole number from 1 to 5.
        [description] a list of features, such as [white hull, blue deck].
        [time] a time of day, such as 17:30.
        [channel] a whole number from 1.
        [persons] a whole number from 1.
        [dsc] true or false.
        [situation] a situation such as fire, or any_of with a list of your own wordings.
        [any_of] a list of wordings, such as [dismasted, mast broken].
       *[other] a text.
    }
flaw-id-twice = Another scenario in this file is already called “{ $value }”.
flaw-id-taken = Another scenario or a topic is already called “{ $value }”. Choose another name.
flaw-answer-fails = This model answer does not pass. { $reason }
flaw-unsolvable = The model answer that follows from these facts does not pass. { $reason }
