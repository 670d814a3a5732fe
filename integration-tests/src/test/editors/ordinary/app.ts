// A comment that is long enough to be wrapped by an editor whose lines are forty columns wide.
declare const css: (parts: TemplateStringsArray) => string;
declare const html: (parts: TemplateStringsArray) => string;

export function twice(amount:number){
  const accent = "#ff0000";
  return [amount*2, accent];
}

export const style = css`
  .card {
    color:  #00ff00;
    margin: 0;
  }
`;

export const page = html`
  <script>
    function greet(name) { return name; }
    greet("you");
  </script>
`;

twice(1);
