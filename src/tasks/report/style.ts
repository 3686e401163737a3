// Marks have no padding or border: either would break the joining of Arabic letters.
export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2430; --faint: #566173; --line: #dde2ea;
  --panel: #f3f5f9; --bar: #3b6fc4; --kept: #23855a; --mark: #ffe08a; --gap: #a63a1e; --link: #2458ad; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14181f; --ink: #e6e9ef; --faint: #a3adbd; --line: #2e3644; --panel: #1d232d;
    --bar: #6c9bea; --kept: #4fbf8b; --mark: #6b5200; --gap: #ff9d80; --link: #8fb4f5; }
}
* { box-sizing: border-box; }
body { max-width: 54rem; margin: 0 auto; padding: 1rem; background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: .5rem 0; }
h2 { font-size: 1.3rem; margin: 2.5rem 0 .5rem; }
h3 { font-size: 1rem; margin: .75rem 0 .25rem; }
p { margin: .5rem 0; }
a { color: var(--link); }
code { font: .8rem ui-monospace, monospace; color: var(--faint); }
small, .note, cite { color: var(--faint); font-size: .875rem; font-weight: normal; font-style: normal; }
.result { font-size: 1.2rem; }
.warning { padding: .5rem .75rem; background: var(--mark); border-radius: .4rem; }
.kept { --bar: var(--kept); }
nav { display: flex; flex-wrap: wrap; gap: .4rem; margin-top: 1rem; }
nav a { padding: .35rem .75rem; border-radius: 1rem; background: var(--panel); font-size: .875rem; text-decoration: none; }
footer { margin-top: 2.5rem; padding-top: 1rem; border-top: 1px solid var(--line); }
.columns { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: .5rem 2.5rem; }

.bar { display: grid; flex: 1; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .75rem; align-items: end; padding: .3rem 0; }
.label code { display: inline-block; }
.amount { font-variant-numeric: tabular-nums; white-space: nowrap; }
.amount small { display: inline-block; min-width: 2.6rem; text-align: right; }
.track { grid-column: 1 / -1; height: .5rem; border-radius: .25rem; background: var(--panel); }
.track span { display: block; height: 100%; min-width: 2px; border-radius: inherit; background: var(--bar); }
#funnel .track { height: 1.1rem; }
.track, .histogram, mark { print-color-adjust: exact; }

details { padding: .3rem 0; border-top: 1px solid var(--line); }
summary { display: flex; gap: .5rem; align-items: center; list-style: none; cursor: pointer; }
summary::-webkit-details-marker { display: none; }
summary::before { content: "+"; width: 1rem; color: var(--faint); font-size: 1.2rem; text-align: center; }
[open] > summary::before { content: "−"; }
summary .label { font-weight: 600; }

.examples { margin: .5rem 0; padding: 0; list-style: none; }
.examples li { margin: .35rem 0; padding: .45rem .7rem; border-radius: .4rem; background: var(--panel); }
.sentence { display: block; line-height: 1.65; }
cite { display: block; font-size: .8rem; }
cite a { color: inherit; }
mark { background: var(--mark); color: inherit; text-decoration: underline; text-underline-offset: .3em; }
.gap { display: inline-block; padding: 0 .35rem; border: 1px dashed; border-radius: .3rem; color: var(--gap); font-size: .8rem; }

figure { margin: .5rem 0; }
.histogram { display: flex; gap: 2px; height: 6rem; margin: .5rem .75rem 1.6rem .25rem; border-bottom: 1px solid var(--faint); }
.histogram > span { position: relative; display: flex; flex: 1; align-items: end; }
.histogram span span { width: 100%; min-height: 1px; background: var(--bar); }
.histogram small { position: absolute; top: 100%; left: 50%; transform: translateX(-50%); font-size: .75rem; white-space: nowrap; }
`;
