const r = /[`/]/, half = a / 2; // css`x`
const B = styled.a.attrs({ b: 1 })<{ c: C }>`
  color: ${(p) => p.c && css`top: ${p.t}px;`};
  ${mixin}
  content: "\\201C\`";
`;
const e = <p a="b">it's {html`
  <ul>${f.map((g) => html`<li style="top: 0">${g}</li>`)}</ul>
`}</p>;
// language=json
const h = `{"a": ${1}}`, i = gql`query { j } ${k}`;
