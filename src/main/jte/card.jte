@import nerode.course.Result
@import nerode.text.Printable
@param nerode.report.StaffPage.Card card
@param boolean open
!{Result example = card.group().example();}
!{String students = Printable.count(card.group().results().size(), "student");}
<details class="card" data-task="${example.task().id()}" open="${open}">
  <summary>
    <b>${students}</b> @template.status(example.status())
    ${Printable.line(card.feedback().evidence().isEmpty() ? card.feedback().summary() : card.feedback().evidence().get(0))}
  </summary>
  <div class="columns">
    <div>
      @template.exhibits(card.exhibits())
      @template.sentences(card.feedback())
    </div>
    @if(!card.diagram().isEmpty())
      <figure class="drawing">$unsafe{card.diagram()}<figcaption>${card.caption()}</figcaption></figure>
    @endif
  </div>
  <p class="members">
    @for(Result result : card.group().results())
      <button type="button" data-student="${result.student()}">${Printable.line(result.student())} <small>${result.score()}</small></button>
    @endfor
  </p>
  @template.decide(task = example.task(), language = card.group().languageId(), whom = students)
</details>
