title: A named valve
step: select

rules:
  - id: ask-cv-of-unlisted-model
    when:
      - model_is_unlisted is yes
      - installed_cv is unknown
    ask: installed_cv
    because: No catalogue in use has {valve_model}, so it can be checked only on its Cv and size.
    source: ValveSage
    examples:
      - {given: {model_is_unlisted: yes}, expect: {verdict: applies}}

  - id: ask-size-of-unlisted-model
    when:
      - model_is_unlisted is yes
      - installed_size is unknown and scheduled_size is unknown
    ask: installed_size
    because: No catalogue in use has {valve_model}, so it can be checked only on its Cv and size.
    source: ValveSage
    examples:
      - {given: {model_is_unlisted: yes}, expect: {verdict: applies}}

  - id: checked-on-its-cv-and-size
    when:
      - model_is_unlisted is yes
    advise: named-valve
    because: No catalogue in use has {valve_model}, so it is checked only on the Cv and size given for it.
    source: ValveSage
    examples:
      - {given: {model_is_unlisted: yes}, expect: {verdict: applies}}

  - id: named-valve-may-be-misspelt
    when:
      - nearest_listed_model is known
    warn: named-valve
    because: No catalogue in use has {valve_model}, but one has {nearest_listed_model}.
    remedy: Is that the one meant?
    source: ValveSage
    examples:
      - {given: {nearest_listed_model: A1}, expect: {verdict: warn}}

  - id: named-valve-has-another-cv
    when:
      - valve_model is known and installed_cv is known and valve.cv is known
      - abs(installed_cv - valve.cv) > named_cv_tolerance * valve.cv
    warn: named-valve
    because: The Cv given is {installed_cv}, but the catalogue gives {valve_model} as {valve.cv}, which is used.
    source: ValveSage
    examples:
      - {given: {valve_model: A, installed_cv: 105.2, valve.cv: 100}, expect: {verdict: warn}}
      - {given: {valve_model: A, installed_cv: 105, valve.cv: 100}, expect: {verdict: silent}}
