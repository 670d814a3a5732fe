a="$(psql <<-EOSQL
	select '$b', ${c:-d}, `e`, \$f
	  from g;
	EOSQL
)"
case $a in b) python <<'PY' ;; esac
def f():
    return "$x"
PY
