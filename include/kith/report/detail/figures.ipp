// The definitions for <kith/report/figures.hpp>.
#pragma once

#include <string>
#include <string_view>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/markup.hpp>
#include <kith/report/community_figure.hpp>
#include <kith/report/figures.hpp>
#include <kith/report/method_figures.hpp>

namespace kith {
namespace detail {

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

}  // namespace detail

KITH_INLINE void write_svg(std::ostream& out, const std::vector<figure>& figures) {
  std::string body;
  double top = 0;
  for (const figure& each : figures) {
    body += detail::svg_text({12, top + 26}, each.title, R"( font-size="17" font-weight="700")") +
            detail::svg_text({12, top + 46}, each.caption) + "<g" +
            detail::attribute("transform", "translate(0 " + detail::fixed(top + 56) + ')') + ">\n" +
            each.svg + "</g>\n";
    top += 66 + each.height;
  }
  out << detail::svg_start(top) << "<style>" << detail::figure_style
      << R"(</style><rect width="100%" height="100%" fill="#fff"/>)" << '\n'
      << body << "</svg>\n";
}

KITH_INLINE void write_html(std::ostream& out, const std::vector<figure>& figures) {
  std::string body =
      R"(<div id="find"><input id="search" type="search" placeholder="Find a vertex" aria-label="Find a vertex"><span id="count"></span></div>)";
  for (const figure& each : figures) {
    if (&each != figures.data()) body += "<h2>" + detail::escaped(each.title) + "</h2>";
    body += "<p>" + detail::escaped(each.caption) + "</p>\n" + detail::svg_start(each.height) +
            each.svg + "</svg>\n";
  }
  out << detail::html_page(figures.empty() ? "" : figures[0].title,
                           std::string(detail::figure_style) += detail::figure_page_style,
                           body += detail::figure_script);
}

}  // namespace kith
