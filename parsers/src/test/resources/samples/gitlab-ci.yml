variables: { name: a }
test:
  stage: test
  before_script: &setup [export b=1, "cd $name"]
  script:
    - echo $b $[[ inputs.c ]]
    - |
      if true; then
        exit 1
      fi
    - *setup
