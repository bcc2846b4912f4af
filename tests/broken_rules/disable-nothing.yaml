# says: :2: | Did you mean 'liquid-cv'
disable: [liquid-vc]
