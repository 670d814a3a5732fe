# A comment that is long enough to be wrapped by an editor whose lines are forty columns wide.
def twice(amount):
    accent = "#ff0000"
    print(max(amount, [amount * 2, 3]), accent)


# language=css
STYLE = """
.card {
  color:#00ff00;
}
"""
