const LIGHT = `color-scheme:light;--page:#fff;--side:#f7f8fa;--text:#1b2030;--muted:#596175;--line:#e2e5ec;--chip:#eef0f5;--accent:#4338ca;
--green:#0b7343;--blue:#1d5bc4;--amber:#925400;--red:#bb2532;--code:#171b29`;
const DARK = `color-scheme:dark;--page:#11141d;--side:#161a26;--text:#e5e8f1;--muted:#9ca5ba;--line:#282e40;--chip:#212738;--accent:#a9b1ff;
--green:#5fd39b;--blue:#82b4ff;--amber:#f0b660;--red:#ff8f96;--code:#0a0c13`;

const INDENTS = [1, 2, 3, 4, 5, 6]
  .map((depth) => `.d${String(depth)} th{padding-left:${String(depth * 0.9)}rem}`)
  .join("");

export const styles: string = `
:root{${LIGHT};--mono:ui-monospace,SFMono-Regular,Menlo,Consolas,"DejaVu Sans Mono",monospace}
@media (prefers-color-scheme:dark){:root:not([data-theme=light]){${DARK}}}
:root[data-theme=dark]{${DARK}}
*{box-sizing:border-box}
[hidden],:root:not(.has-js) .js{display:none!important}
body{margin:0;background:var(--page);color:var(--text);font:15px/1.55 system-ui,-apple-system,"Segoe UI",Roboto,sans-serif;overflow-wrap:anywhere}
a{color:var(--accent)}
:focus-visible{outline:2px solid var(--accent);outline-offset:2px;border-radius:4px}
code,pre,textarea,var,.method,.status{font-family:var(--mono);font-size:13px}
button,input{font:inherit;color:inherit}
button,summary{cursor:pointer}
input,textarea{width:100%;padding:.45rem .6rem;border:1px solid var(--line);border-radius:7px;background:var(--page);color:var(--text)}
.muted,.count{color:var(--muted)}
.skip{position:fixed;top:-4rem;z-index:3;padding:.6rem;background:var(--page)}.skip:focus{top:0}

aside{position:fixed;inset:0 auto 0 0;width:18rem;display:flex;flex-direction:column;gap:.6rem;padding:1rem .8rem 0;background:var(--side);border-right:1px solid var(--line)}
.brand{display:flex;align-items:center;justify-content:space-between;gap:.5rem;padding-left:.4rem}
.brand a{color:inherit;font-weight:700;font-size:1.05rem;text-decoration:none}
.theme{flex:none;width:2.1rem;height:2.1rem;border:1px solid var(--line);border-radius:7px;background:var(--page)}
.count{font-size:13px;padding-left:.4rem}.count:empty{position:absolute}
.menu{overflow:auto;flex:1;margin:0 -.8rem;padding:0 .8rem}.menu>summary{display:none}
nav{padding-bottom:2rem}nav ul{list-style:none;margin:0;padding:0}
nav a{display:flex;gap:.5rem;align-items:baseline;padding:.28rem .4rem;border-radius:6px;color:inherit;text-decoration:none;font-size:14px}
nav li a{content-visibility:auto;contain-intrinsic-size:auto 22px}
nav a:focus-visible{outline-offset:-2px}
nav a:hover,nav [aria-current]{background:var(--chip)}
nav .group>a{margin-top:.8rem;color:var(--muted);font-size:12px;font-weight:700;letter-spacing:.05em;text-transform:uppercase}
nav .method{flex:0 0 2.9rem;font-size:10.5px}

main{margin-left:18rem;padding:2rem 2.5rem 50vh;max-width:92rem}
h1{margin:0;font-size:2rem;letter-spacing:-.02em}h1 small{font-size:.9rem;font-weight:400;letter-spacing:0;color:var(--muted)}
h2{margin:2.5rem 0 .5rem;font-size:1.5rem;letter-spacing:-.01em}
h3{margin:0;font-size:1.2rem}h3 a{color:inherit;text-decoration:none}h3 a:hover::after{content:" #";color:var(--accent)}
h4,caption{margin:1.4rem 0 .3rem;color:var(--muted);font-size:13px;font-weight:700;text-align:left}
.prose{max-width:46rem}.prose p{margin:.5rem 0}.prose code{padding:.1em .3em;border-radius:4px;background:var(--chip)}
.prose pre{border-radius:9px}.prose pre code{padding:0;background:none}
.prose th,.prose td{padding:.2rem .8rem .2rem 0;text-align:left}.prose .center{text-align:center}.prose .right{text-align:right}
.route{display:grid;grid-template-columns:minmax(0,6fr) minmax(0,5fr);gap:0 2.5rem;margin-top:1.5rem;padding:1.6rem 4px .5rem;border-top:1px solid var(--line);content-visibility:auto;contain-intrinsic-size:auto 700px}
.route>header{grid-column:1/-1}
.endpoint{margin:.4rem 0 .5rem}.endpoint code{font-size:14px}.endpoint .method{padding:.2rem .45rem;border:1px solid;border-radius:6px}
.method{font-weight:700;color:var(--muted);white-space:nowrap}
.m-get,.s2{color:var(--green)}.m-post,.s3{color:var(--blue)}.m-put,.m-patch,.s4{color:var(--amber)}.m-delete,.s5{color:var(--red)}
.badge{padding:.05rem .5rem;border:1px solid;border-radius:1rem;color:var(--blue);font-size:11px;font-weight:600;vertical-align:middle;white-space:nowrap}
.deprecated,.advice{color:var(--red)}.experimental{color:var(--amber)}
.access{padding:.4rem .7rem;border-left:3px solid var(--amber);border-radius:0 7px 7px 0;background:var(--side)}
.access.open{border-color:var(--green)}.access strong{margin-right:.3rem}

.fields{width:100%;border-collapse:collapse;table-layout:fixed}
.fields>*>tr>*{padding-block:.5rem;border-top:1px solid var(--line);text-align:left;vertical-align:baseline;font-weight:400}
.fields>*>tr>th{width:42%;padding-right:.8rem}.fields th code{font-weight:700}.fields .prose p{margin:.15rem 0;font-size:14px}
.fields tr[class]>th::before{content:"└ ";color:var(--muted)}${INDENTS}
.fields th small{color:var(--red);font-size:11px;white-space:nowrap}var{color:var(--muted);font-style:normal}
.named{max-width:52rem;margin-top:1.5rem;padding:1.2rem 4px 0;border-top:1px solid var(--line);content-visibility:auto;contain-intrinsic-size:auto 400px}.named>.fields{margin-top:.6rem}
.notes{display:flex;flex-wrap:wrap;gap:.25rem;margin:.25rem 0 0;padding:0;list-style:none}
.notes li{padding:0 .45rem;border-radius:5px;background:var(--chip);font-size:12px}
.response{margin:.35rem 0;padding:0 .8rem;border:1px solid var(--line);border-radius:9px}
.response summary{padding:.45rem 0}.response caption{margin-top:.3rem}.status{font-weight:700}

figure{margin:.6rem 0 .8rem;border:1px solid var(--line);border-radius:9px;overflow:hidden;background:var(--code)}
figcaption{display:flex;justify-content:space-between;align-items:center;padding:.35rem .8rem;border-bottom:1px solid #ffffff1c;color:#aab2c8;font-size:12px}
.copy{padding:.15rem .5rem;border:0;border-radius:5px;background:#ffffff17;color:#e5e8f1}.copy:focus-visible{outline-color:#fff}
pre{margin:0;padding:.7rem .8rem;background:var(--code);color:#e5e8f1;white-space:pre-wrap}
pre b{color:#9fc3ff;font-weight:400}pre i{color:#93e0b5;font-style:normal}
.try{padding:0 .8rem;border:1px solid var(--line);border-radius:9px;background:var(--side)}
.try summary{padding:.55rem 0;color:var(--accent);font-weight:600}
.try form{display:grid;gap:.6rem;padding-bottom:.8rem}.try label{color:var(--muted);font-size:13px}
.send{justify-self:start;padding:.45rem 1.4rem;border:0;border-radius:7px;background:var(--accent);color:var(--page);font-weight:600}
.try output{font-weight:600}.try pre{max-height:24rem;overflow:auto;border-radius:7px}.try pre:empty{display:none}.try pre a{color:inherit}

@media (max-width:1150px){.route{grid-template-columns:minmax(0,1fr)}}
@media (max-width:800px){
aside{position:static;width:auto;padding-bottom:.3rem;border-right:0;border-bottom:1px solid var(--line)}
.has-js aside{position:sticky;z-index:2;max-height:100dvh}.has-js{scroll-padding-top:9rem}
.menu>summary{display:list-item;padding:.2rem .4rem .4rem;font-weight:600}
nav a{padding:.55rem .4rem}input,textarea{font-size:16px}
main{margin:0;padding:1.2rem 1rem 40vh}}
@media print{aside,.js{display:none!important}main{margin:0;padding:0}.route,.named{content-visibility:visible}}
`.replaceAll("\n", "");
