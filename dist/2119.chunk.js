export const id=2119,ids=[2119],modules={1466:((c,r,s)=>{s.d(r,{requestText:()=>t});var a=s(5374),e=s(5431),i=s(2433),u=s(7847),_=s(8978);async function t(n,E=_.X,y={}){const l={...y,...n.settings};if(l.run?.length)return"This stage has `run` commands in place of a model, so no request is sent.\n";const f=new a.K(n,E.files),m=await(0,e.F)({...n,settings:l},f,e.u);try{const{assignment:d}=(0,i.x)({context:n,work:E,settings:l,draft:f,equipment:m}),{system:D,rules:O,material:M,task:P}=d.prompt,T=o=>typeof o=="string"?o:`[${o.type}, ${o.bytes.length} bytes]`,j=((0,u.pU)(d).tools??[]).map(o=>JSON.stringify(o)).join(`
`),A=[...O,...M,...P].map(T);return`${["=== tools ===",j,"=== system ===",D,"=== user ===",...A].join(`

`)}
`}finally{await m.close()}}}),1318:((c,r,s)=>{s.d(r,{E:()=>u});var a=s(3102);class e extends a.A{tokenize(t){return t.slice()}join(t){return t}removeEmpty(t){return t}}const i=new e;function u(_,t,n){return i.diff(_,t,n)}})};
