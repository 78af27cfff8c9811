// What every page of figures holds: their style, and the script for hover and search.
#pragma once

#include <string>
#include <string_view>

#include <kith/io/detail/text/markup.hpp>
#include <kith/report/detail/shapes.hpp>
#include <kith/report/svg.hpp>

namespace kith::detail {

inline constexpr std::string_view figure_style =
    R"(svg{font:12px Helvetica,Arial,sans-serif;fill:#1c2430}
.labels text,.found text{paint-order:stroke;stroke:#fff;stroke-width:3px;stroke-linejoin:round;pointer-events:none}
)";

inline constexpr std::string_view figure_page_style =
    R"(body{max-width:900px}svg{width:100%;height:auto}
#find{position:sticky;top:0;background:#fff;padding:8px 0}
input{font:inherit;padding:4px 8px;width:16em;margin-right:8px}
.focused .v:not(.on){opacity:.15}.focused .labels{display:none}.found{pointer-events:none}
#tip{position:fixed;background:#1c2430;color:#fff;padding:3px 8px;border-radius:4px;font-size:13px;white-space:pre;pointer-events:none}
)";

// Names only ever reach the page through textContent and attributes.
inline constexpr std::string_view figure_script = R"js(<div id="tip" hidden></div><script>
const [box, count, tip] = ['search', 'count', 'tip'].map(id => document.getElementById(id));
const add = (parent, tag, attributes) => {
  const child = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  for (const key in attributes) child.setAttribute(key, attributes[key]);
  return child;
};
const views = [...document.querySelectorAll('svg')].map(svg =>
  ({svg, vertices: [...svg.querySelectorAll('.v')], layer: add(svg, 'g', {class: 'found'})}));
function show(view, chosen, centre) {
  view.svg.classList.toggle('focused', chosen !== null);
  view.layer.replaceChildren();
  const on = new Set(chosen);
  for (const v of view.vertices) v.classList.toggle('on', on.has(v));
  if (centre) {
    const d = chosen.map(v => `M${centre.dataset.at}L${v.dataset.at}`).join('');
    add(view.layer, 'path', {d, fill: 'none', stroke: '#d55e00', 'stroke-opacity': 0.7});
  }
  for (const v of on.size <= 30 ? on : []) {
    const [x, y] = v.dataset.at.split(' ');
    add(view.layer, 'text', {x, y: y - 12, 'text-anchor': 'middle'}).textContent = v.dataset.name;
  }
}
function search() {
  const text = box.value.trim().toLowerCase();
  const names = new Set();
  for (const view of views) {
    const found = view.vertices.filter(v => v.dataset.name.toLowerCase().includes(text));
    for (const v of found) names.add(v.dataset.name);
    show(view, text ? found : null);
  }
  count.textContent = text ? `${names.size} found` : '';
}
for (const view of views) for (const v of view.vertices) {
  const about = v.removeChild(v.firstChild).textContent;
  v.addEventListener('mouseover', event => {
    tip.textContent = about;
    tip.hidden = false;
    tip.style.left = `${event.clientX + 14}px`;
    tip.style.top = `${event.clientY + 14}px`;
    if (v.dataset.near) show(view, [v, ...v.dataset.near.split(' ').map(i => view.vertices[i])], v);
  });
  v.addEventListener('mouseout', () => { tip.hidden = true; search(); });
}
box.addEventListener('input', search);
</script>
)js";

inline std::string svg_start(double height) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg")" + attribute("width", figure_width) +
         attribute("height", height) +
         attribute("viewBox", "0 0 " + coordinates({figure_width, height})) + '>';
}

/// A figure under its caption.
inline std::string figure_html(const figure& shown) {
  return "<p>" + escaped(shown.caption) + "</p>\n" + svg_start(shown.height) + shown.svg +
         "</svg>\n";
}

}  // namespace kith::detail
