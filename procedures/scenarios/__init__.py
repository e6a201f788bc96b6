"""The stories that learners practise on: the shipped ones with their varied facts, and those that users write.

It also reads users' task files, whose fields are those of a scenario's task.

It may import `spoken`, `grading`, `model`, `text` and `resources` of `procedures`. It is internal.
"""
