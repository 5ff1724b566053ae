/**
 * What every exported page shares. `--u` is a tile's side, `--W` and `--H` the window's size in tiles. A label's
 * ::before is its place on the board: the form is its containing block, so nothing between may be positioned.
 */
export const STYLE = `
*{box-sizing:border-box;margin:0}
html{color-scheme:dark;background:#14121c;color:#efe9dc;font:16px/1.45 system-ui,sans-serif}
main{display:grid;justify-content:center;align-content:start;min-height:100dvh;padding:12px}
form{--u:min((100vw - 24px)/var(--W),50vh/var(--H));--gold:#f3c65a;--keys:0;position:relative;display:grid;gap:10px 20px;
grid-template:"title title restart" "board board board" "now now now" "moves moves moves" "bag bag bag" "keys keys keys"/1fr 1fr auto;
width:calc(100vw - 24px);--left:calc((100% - var(--u)*var(--W))/2)}
input:focus-visible~#s>:checked+p,:focus-visible+p{--keys:1}
h1,h2,strong{font-family:Georgia,serif}
h1{grid-area:title;align-self:center;color:var(--gold);font-size:1.4rem;line-height:1.2}
h1,p,li,strong{overflow-wrap:anywhere}
input{display:none;position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none}
input:checked{display:block}
#s{display:contents}
#s>p{display:none}
#s>:checked+p{grid-area:moves;align-self:start;display:flex;flex-wrap:wrap;gap:8px}
label,button{padding:10px 14px;border:1px solid #57506e;border-radius:8px;background:#2b263b;color:inherit;font:inherit;cursor:pointer;user-select:none}
label{--lit:0;flex:1 1 40%;box-shadow:0 0 0 calc(var(--lit)*2px) var(--gold);-webkit-tap-highlight-color:transparent}
button:focus-visible{outline:2px solid var(--gold);outline-offset:2px}
@media(hover:hover){label:hover{--lit:1!important;background:#3a3350}button:hover{border-color:var(--gold)}}
.spot{display:contents;font-size:0}
.spot::before,.both::before{content:"";position:absolute;grid-area:board;z-index:1;
left:calc(var(--left) + (var(--x) - var(--w)/2)*var(--u));top:calc((var(--y) - var(--h)/2)*var(--u));
width:calc(var(--w)*var(--u));height:calc(var(--h)*var(--u));clip-path:var(--shape);animation:appear .3s .25s both;
background:radial-gradient(circle closest-side,rgb(255 224 138/calc(var(--lit)*.2)) 86%,rgb(255 224 138/calc(.4 + var(--lit)*.6)) 90% 96%,#0000)}
.spot::before{background:radial-gradient(circle closest-side,#fff3cf 13%,#0007 17% 20%,rgb(255 224 138/calc(var(--lit)*.6)) 24%)}
.board{grid-area:board;justify-self:center;position:relative;isolation:isolate;overflow:hidden;border-radius:10px;background:#0c0b12;
width:calc(var(--u)*var(--W));height:calc(var(--u)*var(--H));box-shadow:0 0 0 1px #3b3550,0 12px 40px #0008}
.board::after{content:"";position:absolute;inset:0;box-shadow:inset 0 0 calc(var(--u)*1.2) #0008}
#world,#world>*{position:absolute;translate:calc(var(--x)*var(--u)) calc(var(--y)*var(--u));background-size:100% 100%}
#world{transition:translate .5s}
#world>i{width:calc(var(--w)*var(--u) + 1px);height:calc(var(--h)*var(--u) + 1px);margin:calc(var(--h)*var(--u)/-2) calc(var(--w)*var(--u)/-2);clip-path:var(--shape)}
#world>b{z-index:2;width:calc(var(--across,1)*var(--u));height:calc(var(--down,1)*var(--u));margin:calc(var(--u)/-2);transition:translate .4s}
#world>.flat{z-index:1}
#world>.hero{z-index:3}
small{position:absolute;right:0;bottom:0;padding:0 4px;border-radius:6px;background:#14121c;font-size:11px}
#now,.bag{padding:12px 14px;border-radius:10px;background:#1e1b2a}
#now{grid-area:now}
#now:has(p){min-height:8.6em}
#now:not(:has(span,p)){padding:0}
#now>p{margin-top:4px;animation:appear .3s}
.heading{display:flex;flex-wrap:wrap;gap:0 12px;align-items:baseline;color:#b9b1cc}
strong{margin-right:auto;color:var(--gold);font-size:1.15rem}
.bag{grid-area:bag}
.bag h2{color:#b9b1cc;font-size:1rem}
ul{display:flex;flex-wrap:wrap;gap:6px;min-height:46px;padding:6px 0 0}
li{display:flex;gap:4px;align-items:center;padding:2px 10px 2px 4px;border-radius:8px;background:#3a3350;animation:appear .4s}
li>b{flex:none;width:36px;height:36px;background-size:100% 100%}
.ends{grid-area:board;display:grid;z-index:2;pointer-events:none}
.end{display:grid;gap:12px;place-content:center;justify-items:center;padding:16px;border-radius:10px;background:#14121cd9;text-align:center;pointer-events:auto;animation:appear .6s .3s both}
.end h2{font-size:2.4rem;line-height:1}
.end p{max-width:26em}
.won{background:radial-gradient(#4d3a10f0,#14121cd9 75%)}
.won h2{color:var(--gold)}
.end button{background:var(--gold);color:#14121c;font-weight:600}
.restart{grid-area:restart;justify-self:end;padding:6px 14px}
.keys{grid-area:keys;display:flex;flex-wrap:wrap;gap:4px 16px;justify-content:space-between;min-height:2.6em;padding:8px 12px;border-radius:8px;color:#b9b1cc;font-size:.9rem}
kbd{padding:0 5px;border:1px solid #57506e;border-radius:4px;color:#efe9dc;font:inherit}
.choose,.make,.chosen,.chosen>span{display:none}
.chosen{color:var(--gold);font-weight:600}
input:focus-visible~#s>.keys,input:focus-visible~.keys{outline:2px solid var(--gold);.begin{display:none}.chosen{display:block}}
input:focus-visible~#s .choose,input:focus-visible~.keys .make{display:block}
@keyframes appear{from{opacity:0}}
@media(hover:none){.begin{display:none}}
@media(min-width:760px){main{align-content:center}h1{font-size:1.8rem}
form{--u:min((100vw - 380px)/var(--W),max(100vh - 150px,280px)/var(--H),88px);width:auto;
grid-template:"title restart" auto "board now" auto "board moves" 1fr "board bag" auto "keys keys" auto/calc(var(--u)*var(--W)) 320px}
.ends{height:calc(var(--u)*var(--H))}label{flex-basis:100%}#now:has(p){min-height:10em}}
@media(prefers-reduced-motion:reduce){*,::before{animation:none!important;transition:none!important}}
`;
