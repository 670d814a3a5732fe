# A comment that is long enough to be wrapped by an editor whose lines are forty columns wide.
twice() {
  amount=$1
  echo "$((amount * 2))"
}

node - <<'JS'
function greet(name) {
  return name;
}
greet("you");
JS
