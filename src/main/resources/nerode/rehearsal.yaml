# Not a course: it uses one of each feature, so that nerode.cli.Rehearsal loads their classes.
alphabet: [0, 1]
credit: partial
hints: full
tasks:
  - id: ends-01
    title: "A title"
    language: ends with 01
    answer: [regex, right-linear]
    accepts: [01]
    mistakes:
      - {language: no subsequence 11 or length divisible by 3, message: A message., points: 0.5}
  - {id: b, language: {task: ends-01}, minimal: true}
  - {id: c, language: even number of 0 and binary value at least 2}
  - {id: d, language: {grammar: 'S -> 0S1 | ε', regular: false}}
  - {id: e, construct: glushkov, from: {regex: 0*1}}
  - id: f
    language:
      table: |
        state 0 1
        ->*A  A A
