# says: :2: | format 1 only
format: 2
