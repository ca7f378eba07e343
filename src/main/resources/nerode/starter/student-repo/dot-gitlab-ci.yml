# Checks your answers on every push. It is a self-check, not a grade.
check:
  image: maven:3-eclipse-temurin-17
  script:
    - git clone --depth 1 --branch "${NERODE_REF:-main}" "$NERODE_URL" .nerode
    - .nerode/bin/nerode check published.yaml answers --format junit > junit.xml || true
    - .nerode/bin/nerode check published.yaml answers
  artifacts:
    when: always
    reports:
      junit: junit.xml
