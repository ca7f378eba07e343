@import nerode.grading.Status
@import nerode.text.Points
@import nerode.text.Printable
@param nerode.report.FeedbackPage page
!{var student = page.student();}
<!DOCTYPE html>
<html lang="en">
@template.head(page.title() + ": " + Printable.line(student.label()))
<body>
<main class="narrow">
  <h1>${page.title()}</h1>
  <p>${Printable.line(student.label())}: <b>${Points.show(student.total())} of ${Points.show(student.maxTotal())} points</b>@if(student.count(Status.REVIEW) > 0), with ${Printable.count(student.count(Status.REVIEW), "answer")} still to be reviewed by a person@endif.</p>
  @for(var answer : page.answers())
    <article class="card">
      <h2>${answer.result().task().heading()} @template.status(answer.result().status()) <small>${answer.result().score()}</small></h2>
      @if(!answer.result().task().statement().isEmpty())
        <p class="statement quiet">${answer.result().task().statement()}</p>
      @endif
      @template.exhibits(answer.exhibits())
      @template.sentences(answer.result().verdict().feedback())
    </article>
  @endfor
  @for(var file : student.unmatched())
    <p class="quiet">Not graded: ${Printable.line(file.file())}: ${file.reason()}</p>
  @endfor
</main>
</body>
</html>
