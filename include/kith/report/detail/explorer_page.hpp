// The markup and the style of the page that explores an answer.
#pragma once

#include <string_view>

namespace kith::detail {

inline constexpr std::string_view explorer_style = R"css(
:root{--blue:#0072b2;--in:#00795a;--out:#c24e00;--quiet:#5c6673;--line:#dde2e8}
*{box-sizing:border-box}[hidden]{display:none!important}
html{scroll-padding-bottom:130px}
body{max-width:1440px;margin:0 auto;padding:16px 20px 0;background:#f3f5f8}
h1{margin:0 0 12px;font-size:22px;overflow-wrap:anywhere}h2{margin:0;font-size:16px}
main{display:grid;grid-template-columns:minmax(0,1fr) 410px;column-gap:14px;align-items:start}
main>*{margin-bottom:14px}
.card{background:#fff;border:1px solid var(--line);border-radius:10px;padding:14px 16px;min-width:0}
.further{grid-column:1}.card p{margin:2px 0 6px;color:var(--quiet);font-size:13px;max-width:none}
:focus-visible{outline:2px solid var(--blue);outline-offset:1px}
button,select,#search{font:inherit;font-size:13px;color:inherit;background:#fff;border:1px solid #b9c0c9;border-radius:6px;padding:3px 10px}
button{cursor:pointer}button:hover{background:#eef1f5}
button[aria-disabled=true]{opacity:.35;cursor:default}
button.in[aria-pressed=true]{background:var(--in);border-color:var(--in);color:#fff}
button.out[aria-pressed=true]{background:var(--out);border-color:var(--out);color:#fff}
.bar{display:flex;align-items:center;gap:8px}.grow{flex:1;min-width:0}
#summary{font-size:20px;white-space:nowrap}#likelihood{color:var(--quiet)}
#levels{margin:6px 34px 4px}#level{display:block;width:100%;margin:0;padding:0;accent-color:var(--blue)}
#ticks{position:relative;height:34px;margin:0 8px;font-size:12px;line-height:1.3;color:var(--quiet)}
#ticks span{position:absolute;transform:translateX(-50%);text-align:center;white-space:pre;cursor:pointer}
#ticks .now{color:var(--blue);font-weight:700}
figure{margin:0}figure svg{display:block;max-height:max(420px,calc(100vh - 340px))}
figure .v{cursor:pointer}.marks{pointer-events:none;fill:none;stroke-width:2.2;stroke-linecap:round}
.v.added circle:first-of-type{fill:var(--in)}.v.out circle:first-of-type{fill:#fbe3d2}
figure .v:not(.in) circle+circle{visibility:hidden}
aside{grid-column:2;grid-row:1/span 9;position:sticky;top:12px;display:flex;flex-direction:column;gap:10px;height:max(480px,calc(100vh - 170px))}
aside .card{padding:10px 12px}
#strays,#questions{flex:0 1 auto;max-height:34%;overflow:auto}
#strays,#guess{background:#fff8ec;border:1px solid #ecc98a}#guess{padding:6px 10px;border-radius:6px}#why{overflow-wrap:anywhere}#why,#guess{color:inherit}li .name{cursor:pointer}
#members{flex:1;min-height:240px;display:flex;flex-direction:column;gap:8px}
#search{width:100%;margin:0;padding:5px 10px;font-size:14px}
ul{list-style:none;margin:0;padding:0}#list{flex:1;overflow:auto;border-block:1px solid var(--line)}
li{display:flex;align-items:center;gap:6px;padding:2px 4px;border-radius:6px;font-size:14px}
li:hover,li:focus-within{background:#eef4fa}li button{padding:1px 8px}
.name{flex:1;min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:pre;unicode-bidi:isolate}
li.outside .name{color:var(--quiet)}li.in .name{font-weight:700}li.out .name{text-decoration:line-through}
.tag{font-size:11px;color:var(--quiet);background:#eef1f5;border-radius:8px;padding:0 6px;white-space:nowrap}
.chance{flex:none;width:80px;text-align:right;font-size:12px;font-variant-numeric:tabular-nums;background:linear-gradient(90deg,var(--blue) var(--share),var(--line) 0) left center/38px 5px no-repeat}
li.outside .chance{--blue:#8a93a0}#status{font-size:13px;color:var(--quiet)}
footer{position:sticky;bottom:0;padding:10px 16px 12px;background:#1c2430;color:#fff;border-radius:10px 10px 0 0}
footer h2{font-size:14px}#changes{font-size:13px;color:#c3ccd8}
footer button{background:#34404f;border-color:#667385}footer button:hover{background:#445264}
footer :focus-visible{outline-color:#8fd0ff}
#command{margin:6px 0 0;max-height:5.8em;overflow:auto;font:13px/1.45 ui-monospace,Menlo,Consolas,monospace;white-space:pre-wrap;overflow-wrap:anywhere}
@media(max-width:900px){body{padding:12px 10px 0}main{display:flex;flex-direction:column;align-items:stretch}aside{position:static;height:auto}#list{flex:none;max-height:55vh}#strays,#questions{max-height:none}}
)css";

inline constexpr std::string_view explorer_before_pictures = R"html(<main><section class="card">
<noscript><p>The slider, the list and the marks need JavaScript.</p></noscript>
<div class="bar"><h2 id="summary"></h2><span id="likelihood"></span></div>
<div id="levels" hidden><input id="level" type="range" min="0" aria-label="Level"><div id="ticks" aria-hidden="true"></div></div>
<p id="guess" role="status" hidden>This is not better than chance. Any member besides the seeds is only a best guess.</p>
)html";

inline constexpr std::string_view explorer_after_pictures = R"html(<p id="hint"></p></section>
<aside>
<section id="strays" class="card" hidden><h2>Seeds that do not fit</h2><p>They seem to belong to another community.</p><ul></ul></section>
<section id="questions" class="card" hidden><h2>Do these belong?</h2><p>Marking these vertices would improve the answer most.</p><ul></ul></section>
<section id="members" class="card">
<div class="bar"><input id="search" class="grow" type="search" placeholder="Find a vertex" aria-label="Find a vertex"><span id="count" hidden></span>
<select id="view" aria-label="What to list"><option value="members">Members</option><option value="last">Members, last first</option><option value="outside">Just outside</option><option value="marked">Marked</option></select></div>
<ul id="list" aria-label="Vertices. The arrow keys move between them."></ul>
<div class="bar"><span id="status" class="grow" role="status"></span><button id="previous">Previous</button><button id="next">Next</button></div>
<p id="why" role="status" hidden>Click a name in the list, or a vertex, to see why it is a member or not.</p></section></aside>
)html";

inline constexpr std::string_view explorer_end = R"html(</main>
<footer><div class="bar"><h2 id="heading">Run next</h2><span id="changes" class="grow" role="status"></span><button id="reset">Reset</button><button id="copy">Copy</button></div>
<pre id="command" tabindex="0" aria-label="The command to run next"></pre></footer>
)html";

}  // namespace kith::detail
