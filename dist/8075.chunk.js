export const id=8075,ids=[8075],modules={8075:((N,$,s)=>{s.r($),s.d($,{replyAtOnce:()=>j});var e=s(94343),b=s(53846),w=s(13994),u=s(81891),P=s(10984),E=s(49797);const D=`query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    pending: reviews(states: PENDING, first: 1) { nodes { id body } }
    latest: reviews(last: 20) { nodes { id body } }
    reviewThreads(first: 100) {
      pageInfo { hasNextPage }
      nodes { id comments(first: 100) { nodes { fullDatabaseId body } } }
    }
  } }
}`,g=`mutation ($pull: ID!, $body: String!) {
  addPullRequestReview(input: { pullRequestId: $pull, body: $body }) { pullRequestReview { id } }
}`,m="mutation ($review: ID!) { deletePullRequestReview(input: { pullRequestReviewId: $review }) { clientMutationId } }",p=(0,u.xL)("replies"),f=e.Ikc({nodes:e.YOg(e.Ikc({id:e.YjP(),body:e.YjP()}))}),O=e.Ikc({nodes:e.YOg(e.Ikc({fullDatabaseId:b.Yj(),body:e.YjP()}))}),M=e.Ikc({pageInfo:e.Ikc({hasNextPage:e.euz(!1)}),nodes:e.YOg(e.Ikc({id:e.YjP(),comments:O}))}),_=e.Ikc({repository:e.Ikc({pullRequest:e.Ikc({pending:f,latest:f,reviewThreads:M})})}),q=e.Ikc({addPullRequestReview:e.Ikc({pullRequestReview:e.Ikc({id:e.YjP()})})});async function j(i,r,t,d){async function c(n){const o=_.parse(await n.graphql(D,{...i.at,number:r.number})).repository.pullRequest;for(const{id:l,body:I}of o.pending.nodes)I===p&&await n.graphql(m,{review:l});return o}const h=({nodes:n})=>n.some(({body:o})=>d&&o.startsWith((0,u.xL)(d.key)));async function L(n){const o=await c(n),l=t.flatMap(({id:a,text:R})=>{const v=o.reviewThreads.nodes.find(y=>y.comments.nodes[0]?.fullDatabaseId===a.split("-")[1]),C=v?.comments.nodes.every(({body:y})=>!y.startsWith((0,u.xL)(a)));return v&&C?{thread:v.id,body:`${(0,u.xL)(a)}
${(0,P.pj)(R)}`}:[]});if(l.length===0)return h(o.latest);const I={unrepeatable:!0},{id:x}=q.parse(await n.graphql(g,{pull:r.node,body:p,request:I})).addPullRequestReview.pullRequestReview,A=d?`${(0,u.xL)(d.key)}
${d.text}`:`${p}
Each line comment has a reply.`,Y=l.flatMap((a,R)=>[[`thread${R}`,a.thread],[`body${R}`,a.body]]);return await n.graphql(T(l.length),{review:x,body:A,request:I,...Object.fromEntries(Y)}),d!==void 0}return(0,w.s)(i,L).catch(async()=>{const n=await(0,w.s)(i,c).catch(()=>{});return await(0,E.Z)(i,r.number,t),n!==void 0&&h(n.latest)})}function T(i){const r=t=>Array.from({length:i},(d,c)=>t(c)).join(`
`);return`mutation ($review: ID!, $body: String!, ${r(t=>`$thread${t}: ID!, $body${t}: String!`)}) {
    ${r(t=>`reply${t}: addPullRequestReviewThreadReply(
        input: { pullRequestReviewId: $review, pullRequestReviewThreadId: $thread${t}, body: $body${t} }
      ) { clientMutationId }`)}
    submitPullRequestReview(input: { pullRequestReviewId: $review, event: COMMENT, body: $body }) { clientMutationId }
  }`}})};
