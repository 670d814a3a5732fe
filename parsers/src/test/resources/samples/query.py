def find(a):
    # language=sql
    query = f"""
        select {a!r}, '{{}}', 'it\'s' \
          from b\n where c = %(c)s
    """
    # language=json
    return run('{"a": [1, 2, 3], "b": "\\n"}' + query)
