export const id=8075,ids=[8075],modules={30456:(function(N,R,s){s.r(R),R.replyAtOnce=T,s.d(R,{});var e=s(94343),w=s(53846),E=s(80209),$=s(13994),c=s(81891),b=s(10984),D=s(49797);const g=`query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    pending: reviews(states: PENDING, first: 1) { nodes { id body } }
    latest: reviews(last: 20) { nodes { id body } }
    reviewThreads(first: 100) {
      pageInfo { hasNextPage }
      nodes { id comments(first: 100) { nodes { fullDatabaseId body } } }
    }
  } }
}`,O=`mutation ($pull: ID!, $body: String!) {
  addPullRequestReview(input: { pullRequestId: $pull, body: $body }) { pullRequestReview { id } }
}`,m="mutation ($review: ID!) { deletePullRequestReview(input: { pullRequestReviewId: $review }) { clientMutationId } }",y=(0,c.xL)("replies"),h=e.Ikc({nodes:e.YOg(e.Ikc({id:e.YjP(),body:e.YjP()}))}),M=e.Ikc({nodes:e.YOg(e.Ikc({fullDatabaseId:w.Yj(),body:e.YjP()}))}),_=e.Ikc({pageInfo:e.Ikc({hasNextPage:e.euz(!1)}),nodes:e.YOg(e.Ikc({id:e.YjP(),comments:M}))}),q=e.Ikc({repository:e.Ikc({pullRequest:e.Ikc({pending:h,latest:h,reviewThreads:_})})}),j=e.Ikc({addPullRequestReview:e.Ikc({pullRequestReview:e.Ikc({id:e.YjP()})})});async function T(r,u,n,i){async function v(t){const d=q.parse(await t.graphql(g,{...r.at,number:u.number})).repository.pullRequest;for(const{id:a,body:I}of d.pending.nodes)I===y&&await t.graphql(m,{review:a});return d}const P=(t,d)=>t.reviewThreads.nodes.find(a=>a.comments.nodes[0]?.fullDatabaseId===d.split("-")[1]),f=({nodes:t})=>t.some(({body:d})=>i&&d.startsWith((0,c.xL)(i.key)));async function A(t){const d=await(0,E.TG)(()=>v(t),o=>n.every(({id:l})=>P(o,l))),a=n.flatMap(({id:o,text:l})=>{const p=P(d,o),Y=p?.comments.nodes.every(({body:B})=>!B.startsWith((0,c.xL)(o)));return p&&Y?{thread:p.id,body:`${(0,c.xL)(o)}
${(0,b.pj)(l)}`}:[]});if(a.length===0)return f(d.latest);const I={unrepeatable:!0},{id:x}=j.parse(await t.graphql(O,{pull:u.node,body:y,request:I})).addPullRequestReview.pullRequestReview,C=i?`${(0,c.xL)(i.key)}
${i.text}`:`${y}
Each line comment has a reply.`,W=a.flatMap((o,l)=>[[`thread${l}`,o.thread],[`body${l}`,o.body]]);return await t.graphql(L(a.length),{review:x,body:C,request:I,...Object.fromEntries(W)}),i!==void 0}return(0,$.s)(r,A).catch(async()=>{const t=await(0,$.s)(r,v).catch(()=>{});return await(0,D.Z)(r,u.number,n),t!==void 0&&f(t.latest)})}function L(r){const u=n=>Array.from({length:r},(i,v)=>n(v)).join(`
`);return`mutation ($review: ID!, $body: String!, ${u(n=>`$thread${n}: ID!, $body${n}: String!`)}) {
    ${u(n=>`reply${n}: addPullRequestReviewThreadReply(
        input: { pullRequestReviewId: $review, pullRequestReviewThreadId: $thread${n}, body: $body${n} }
      ) { clientMutationId }`)}
    submitPullRequestReview(input: { pullRequestReviewId: $review, event: COMMENT, body: $body }) { clientMutationId }
  }`}})};
