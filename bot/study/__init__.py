"""The study plan: what a learner still knows, and what to practise next. No chat, database or clock."""
