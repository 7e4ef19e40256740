export const id=1696,ids=[1696,219],modules={80219:(function(y,d,t){t.r(d),d.keepAside=l,d.takeUp=P,t.d(d,{KeptWork:(function(){return f})});var u=t(96421),D=t(96031),g=t(64008),O=t(10379),i=t(81891),$=t(45792),v=t(10984),T=t(82279),B=t(57728),m=t(49283);class f extends g.AF{}async function l(e,n,a,o){const r=(0,i.Fw)(n,a);return await(0,m._3)(e.client,`heads/${r}`,a).catch(()=>{throw o}),_(e,r,o)}function _(e,n,a){const{message:o,cure:r,links:E}=(0,T.$m)(e,(0,i.f5)(n)??n,a);return new f(`The files could not be committed. ${o}`,(0,D.v9)`The work is kept on the branch \`${n}\`, and a retry takes it from there without paying again. ${r}`,{links:[...E,{label:"See the work",url:e.links.compare(e.base,n)}]})}async function P(e,n,a){const{client:o,base:r}=e,E=(0,i.f5)(n.name)??n.name,s=await(0,$.pi)(o,E,r),h=s?.state==="merged"&&(a??s.head)===s.head;try{h||await M(e,E,n,a!==void 0)}catch(c){if((0,O.c2)(c)!==409)throw _(e,n.name,c);u.$e((0,v.BP)(`The work on ${n.name} clashes with later edits on ${E}, and stays where it is.`));return}await(0,m.jq)(o,`heads/${n.name}`).catch((0,O.R8)(`delete the branch ${n.name}`))}async function M({client:e},n,a,o){const r=`heads/${n}`;if(!o&&await(0,m._3)(e,r,a.head)||await(0,m.LH)(e,r,a.head)==="moved")return;const E={base:n,head:a.head,commit_message:`Merge ${a.name}`},{status:s,data:h}=await e.octokit.repos.merge({...e.at,...E});s!==204&&(0,B.ox)(e,n,h.sha)}}),31696:(function(y,d,t){t.r(d),d.rescue=B,t.d(d,{});var u=t(96421),D=t(96031),g=t(64008),O=t(10379),i=t(10984),$=t(96324),v=t(80219);const T=9e5;async function B({changes:f,message:l},_,P){let M=T-Buffer.byteLength(l);const n=[...f].sort(([,s],[,h])=>(s?.length??0)-(h?.length??0)).map(([s,h])=>{if(h===null)return`### ${(0,i.aY)(s)}

Delete this file.`;const c=typeof h=="string"&&`### ${(0,i.aY)(s)}

${m(h)}`;return c&&Buffer.byteLength(c)<M?(M-=Buffer.byteLength(c),c):(u.Oh((0,i.BP)(`${s}, in base64`)),u.pq(Buffer.from(h).toString("base64").replace(/.{4000}/g,`$&
`)),u.N4(),`### ${(0,i.aY)(s)}

Too large for this page, or not text. It is in the job's log, in base64.`)}),a=_ instanceof v.KeptWork,o=["## Files that could not be committed",a?"They are kept on a branch too, and a retry takes them from there.":`Add each at its path on the branch ${(0,i.aY)(P)}, then try again: the run goes on from them.`,!a&&l.includes(`

`)&&`Give the last commit this message:

${m(l)}`];if(await u.z.addRaw(`${(0,$.qN)(...o,...n)}
`).write(),a)return _;const{message:r,cure:E}=(0,O.WE)(_);return new g.AF(`The files could not be committed. ${r}`,(0,D.v9)`They are on the job's summary page: copy them from there if you do not want to pay for them again. ${E}`)}function m(f){const l=(f.match(/`+/g)??[]).reduce((P,M)=>Math.max(P,M.length),2),_="`".repeat(l+1);return`${_}
${f.trimEnd()}
${_}`}})};
