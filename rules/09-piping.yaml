title: The valve in its pipe
step: piping

rules:
  - id: sizes-below-the-pipe
    then:
      valve.sizes_below: lookup(pipe_sizes.step, pipe_size) - lookup(pipe_sizes.step, valve.size)
    because: Counted in pipe sizes, {valve.size} is {valve.sizes_below} below {pipe_size}.
    source: Bray Controls, Valve Sizing, Step 4 - Correct for Fp
    examples:
      - {given: {pipe_size: 2, valve.size: 1.25}, expect: {valve.sizes_below: 2}}

  - id: never-above-pipe-size
    check: line-size
    require:
      - valve.size <= pipe_size
    because: The valve is {valve.size}, and may not be larger than its {pipe_size} pipe.
    remedy: Enlarge the pipe, or allow the valve more drop.
    unchecked: The Cv is not corrected for reducers either.
    source: Bray Controls, Valve Sizing, Step 4 - Correct for Fp; ValveSage for the upper limit
    examples:
      - {given: {pipe_size: 2, valve.size: 2}, expect: {verdict: pass}}
      - {given: {pipe_size: 2, valve.size: 2.5}, expect: {verdict: fail}}
      - {given: {valve.size: 2}, expect: {verdict: not_checked}}

  - id: straight-run
    then:
      valve.straight_run: 10 * valve.size
    because: Ten of the valve's diameters is {valve.straight_run}.
    source: Neptronic, Valve Application, What body material and end connection do I need?
    examples:
      - {given: {valve.size: 1.5}, expect: {valve.straight_run: 15 in}}

  - id: more-than-two-sizes-below
    when:
      - pipe_size is known
      - valve.sizes_below > 2
    warn: line-size
    because: The {valve.size} valve is {valve.sizes_below} sizes below its {pipe_size} pipe; two is the usual limit.
    remedy: Leave a straight run of at least {valve.straight_run} (ten diameters) between the reducer and the valve's inlet.
    source: Neptronic, Valve Application, What body material and end connection do I need?
    examples:
      - {given: {pipe_size: 2, valve.size: 1}, expect: {verdict: warn}}
      - {given: {pipe_size: 2, valve.size: 1.25}, expect: {verdict: silent}}

  - id: two-position-well-below-line-size
    when:
      - sizing_basis is line_size
      - valve.sizes_below > 1
    warn: line-size
    because: No valve at line size or one size down will do, so this one is {valve.sizes_below} sizes below the pipe.
    source: Schneider Electric, Control Valve Sizing, Two-Position, Two-Way Valves
    examples:
      - {given: {control: two_position, pipe_size: 2, valve.size: 1.25}, expect: {verdict: warn}}
      - {given: {control: two_position, pipe_size: 2, valve.size: 1.5}, expect: {verdict: silent}}

  - id: cv-at-line-size
    when:
      - pipe_size is unknown or valve.size >= pipe_size
    then:
      valve.effective_cv: valve.cv
    overrides: [cv-as-printed, cv-by-formula]
    because: With no reducers to allow for, the valve gives its rated {valve.cv}.
    source: Bray Controls, Valve Sizing, Step 4 - Correct for Fp
    examples:
      - {given: {pipe_size: 2, valve.size: 2, valve.cv: 46.2}, expect: {valve.effective_cv: 46.2, verdict: applies}}
      - {given: {valve.size: 2, valve.cv: 46.2}, expect: {valve.effective_cv: 46.2}}

  - id: reducer-formula
    when:
      - valve.size < pipe_size
    then:
      valve.formula_cv: >
        valve.cv / sqrt(1 + 1.5 * (1 - (valve.size / pipe_size)^2)^2 * (valve.cv / valve.size^2)^2 / reducer_factor)
    because: Between a reducer and an expander, the formula gives {valve.formula_cv}.
    source: ValveSage, fitted to Bray Controls, Valve Sizing, Adjusted Cv for Piping Geometry Factor
    examples:
      - {given: {pipe_size: 6, valve.size: 4, valve.cv: 841}, expect: {valve.formula_cv: 538}}
      - {given: {pipe_size: 4, valve.size: 4, valve.cv: 841}, expect: {valve.formula_cv: unknown}}

  - id: printed-cv
    when:
      - valve.size < pipe_size
    then:
      valve.printed_cv: at(valve.cv_by_pipe, pipe_size)
    because: The maker prints {valve.printed_cv} for this valve in a {pipe_size} pipe.
    source: Bray Controls, Valve Sizing, Adjusted Cv for Piping Geometry Factor
    examples:
      - {given: {pipe_size: 2, valve.size: 1.5, valve.cv_by_pipe: {2: 28.16}}, expect: {valve.printed_cv: 28.16}}
      - {given: {pipe_size: 2, valve.size: 2, valve.cv_by_pipe: {2: 46.2}}, expect: {valve.printed_cv: unknown}}

  - id: printed-cv-in-dispute
    then:
      valve.disputed: >
        valve.formula_cv is known and
        first_known(abs(valve.printed_cv - valve.formula_cv), valve.formula_cv - valve.effective_cv) > 2% * valve.formula_cv
    because: A printed Cv is in dispute when it is more than 2% from the formula's.
    source: ValveSage
    examples:
      - {given: {valve.formula_cv: 100, valve.printed_cv: 102.1}, expect: {valve.disputed: yes}}
      - {given: {valve.formula_cv: 100, valve.printed_cv: 98}, expect: {valve.disputed: no}}
      - {given: {valve.formula_cv: 100, valve.effective_cv: 60}, expect: {valve.disputed: yes}}

  - id: cv-as-printed
    when:
      - abs(valve.printed_cv - valve.formula_cv) <= 2% * valve.formula_cv
    then:
      valve.effective_cv: least_known(valve.printed_cv, least_up_to(valve.cv_by_pipe, pipe_size))
    overrides: [cv-by-formula]
    because: Reducers cut the rated {valve.cv} to the printed {valve.effective_cv}.
    source: Bray Controls, Valve Sizing, Adjusted Cv for Piping Geometry Factor
    examples:
      - {given: {pipe_size: 2, valve.size: 1, valve.formula_cv: 100, valve.printed_cv: 102}, expect: {valve.effective_cv: 102}}
      - {given: {pipe_size: 2, valve.size: 1, valve.formula_cv: 100, valve.printed_cv: 102.1}, expect: {valve.effective_cv: 100}}

  - id: cv-by-formula
    when:
      - valve.formula_cv is known
    then:
      valve.effective_cv: least_known(valve.formula_cv, least_up_to(valve.cv_by_pipe, pipe_size))
    because: >
      Reducers cut the rated {valve.cv} to {valve.effective_cv}, the lower of the formula's figure and any printed for
      this pipe or a smaller one.
    source: ValveSage
    examples:
      - given: {pipe_size: 1.5, valve.size: 0.75, valve.cv: 14.7, valve.cv_by_pipe: {1: 7.1, 1.25: 6.5}}
        expect: {valve.effective_cv: 6.5}

  - id: disputed-cv
    when:
      - valve.disputed is yes
      - valve.printed_cv is known
    warn: piping-factor
    because: The maker prints {valve.printed_cv} for this pipe, but the reducer formula gives {valve.formula_cv}.
    remedy: The lower is used. Ask the maker which is right.
    source: ValveSage
    examples:
      - {given: {valve.formula_cv: 100, valve.printed_cv: 60}, expect: {verdict: warn}}

  - id: disputed-cv-past-the-table
    when:
      - valve.disputed is yes
      - valve.printed_cv is unknown
    warn: piping-factor
    because: The maker prints {valve.effective_cv} for a smaller pipe, but the reducer formula gives {valve.formula_cv} for this one.
    remedy: The lower is used. Ask the maker which is right.
    source: ValveSage
    examples:
      - {given: {valve.formula_cv: 100, valve.effective_cv: 60}, expect: {verdict: warn}}
