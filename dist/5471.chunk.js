export const id=5471,ids=[5471],modules={5471:((P,h,f)=>{f.d(h,{officeText:()=>b});var d=f(6760),A=f.n(d),x=f(1306);const O=1e8,E={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},_=/<(\/?)(?:\w+:)?(\w+)([^<>]*)>([^<]*)/g,$=new Set(["Fallback","moveFrom","pPrChange","tabs","tabLst","fld"]);function b(e){let o=0;const i=(0,x.AO)(e,{filter:({name:r,originalSize:s})=>{const l=/^(?:word|ppt)\/.*\.(?:xml|rels)$/.test(r);if(l&&(o+=s)>O)throw new Error("It unpacks to too much.");return l}}),t=Object.fromEntries(Object.entries(i).map(([r,s])=>[r,(0,x.he)(s)]));return`${(t["ppt/presentation.xml"]?T(t):g(t)).trim()}
`}function g(e){const o=Object.entries(e).find(([s])=>/^word\/document\d*\.xml$/.test(s))?.[1];if(o===void 0)throw new Error("It holds no document.");const i=(e["word/styles.xml"]??"").matchAll(/styleId="([^"]*)"[^<>]*>\s*<\w+:name \w+:val="([^"]*)"/g),t=new Map([...i].map(([,s="",l=""])=>[s,l])),r=["header","footer","footnotes","endnotes","comments"].flatMap(s=>{const l=Object.entries(e).filter(([n])=>new RegExp(`^word/${s}\\d*\\.xml$`).test(n)),c=[...new Set(l.map(([,n=""])=>u(n)))].join(`

`).trim();return c?`# (${s})

${c}`:[]});return[u(o,t),...r].join(`

`)}function T(e){const o=w(e,"ppt/presentation.xml");return[...(e["ppt/presentation.xml"]??"").matchAll(/<\w+:sldId [^<>]*\w+:id="([^"]*)"/g)].map(([,r=""],s)=>{const l=o.get(r)??"",c=[...w(e,l).values()].find(a=>a.includes("notesSlide")),n=u(e[c??""]??"");return[`## Slide ${s+1}`,u(e[l]??""),n&&`Notes: ${n}`].filter(Boolean)}).flat().join(`

`)}function w(e,o){const i=d.posix.dirname(o),t=e[`${i}/_rels/${d.posix.basename(o)}.rels`]?.match(/<Relationship [^<>]*>/g)??[];return new Map(t.map(r=>[m(r,"Id"),d.posix.resolve("/",i,m(r,"Target")).slice(1)]))}function m(e,o){return new RegExp(`\\b${o}="([^"]*)"`).exec(e)?.[1]??""}function u(e,o=new Map){const i=[];let[t,r,s,l]=["","",0,0];for(const[,c,n="",a="",I=""]of e.matchAll(_)){const p=c?-1:a.endsWith("/")?0:1;if($.has(n)&&(l+=p),!(l>0))if(n==="tc"&&(s+=p),n==="t"&&p>0)t+=v(I);else if(["tab","br","cr"].includes(n)&&!c)t+=n==="tab"||s>0?" ":`
`;else if(n==="noBreakHyphen")t+="-";else if(n==="pStyle"&&!c)r=M(o.get(m(a,"val"))??m(a,"val"));else if(n==="numPr")r||="- ";else if(c)n==="tc"?t+="| ":n==="p"&&s>0?t+=" ":(n==="p"||n==="tr"&&s===0)&&(t.trim()&&i.push(n==="tr"?`| ${t.trim()}`:r+t.trim()),[t,r]=["",""]);else continue}return i.join(`

`).replace(/\|\n\n\|/g,`|
|`)}function M(e){const o=/^title$/i.test(e)?"1":/^heading ?([1-6])$/i.exec(e)?.[1];return o?`${"#".repeat(Number(o))} `:/^list ?(?:bullet|number)/i.test(e)?"- ":""}function v(e){return e.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi,(o,i,t)=>i?String.fromCodePoint(+`0${i}`):E[t??""]??o)}})};
